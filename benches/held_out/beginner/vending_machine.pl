% A vending machine that takes coins, sells snacks and gives change.

:- dynamic stock/2.
:- dynamic credit/1.

price(crisps, 85).
price(cola, 120).
price(gum, 35).

coins([100, 50, 20, 10, 5]).

setup :-
    retractall(stock(_, _)),
    retractall(credit(_)),
    assert(stock(crisps, 2)),
    assert(stock(cola, 1)),
    assert(stock(gum, 0)),
    assert(credit(0)).

insert(Coin) :-
    coins(Coins),
    member(Coin, Coins), !,
    retract(credit(Old)),
    New is Old + Coin,
    assert(credit(New)),
    format("Credit is now ~w~n", [New]).
insert(Coin) :-
    format("Coin ~w is not accepted~n", [Coin]).

buy(Item) :-
    \+ price(Item, _), !,
    format("We do not sell ~w~n", [Item]).
buy(Item) :-
    stock(Item, 0), !,
    format("Sorry, ~w is sold out~n", [Item]).
buy(Item) :-
    price(Item, Price),
    credit(Credit),
    Credit < Price, !,
    Missing is Price - Credit,
    format("Please insert ~w more~n", [Missing]).
buy(Item) :-
    price(Item, Price),
    retract(credit(Credit)),
    assert(credit(0)),
    retract(stock(Item, N)),
    N1 is N - 1,
    assert(stock(Item, N1)),
    Rest is Credit - Price,
    coins(Coins),
    change(Rest, Coins, Change),
    format("Here is your ~w, change: ~w~n", [Item, Change]).

change(0, _, []) :- !.
change(Amount, [C|Cs], [C|Rest]) :-
    Amount >= C, !,
    Left is Amount - C,
    change(Left, [C|Cs], Rest).
change(Amount, [_|Cs], Rest) :-
    change(Amount, Cs, Rest).

show_stock :-
    stock(Item, N),
    write(Item), write(': '), write(N), nl,
    fail.
show_stock.

main :-
    setup,
    insert(100), insert(3),
    buy(cola),
    insert(100),
    buy(gum), buy(soup), buy(cola),
    show_stock, !.
