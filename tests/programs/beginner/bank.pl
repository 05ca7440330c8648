% A small bank. Accounts live in the database.

:- dynamic account/3.
:- dynamic transaction/3.
:- dynamic next_number/1.

next_number(100).

new_number(N) :-
    retract(next_number(N)),
    N1 is N + 1,
    assert(next_number(N1)).

open_account(Name, Start, Number) :-
    new_number(Number),
    assert(account(Number, Name, Start)),
    format("Opened account ~d for ~w~n", [Number, Name]).

set_balance(Number, New) :-
    retract(account(Number, Name, _)),
    assert(account(Number, Name, New)).

deposit(Number, Amount) :-
    Amount > 0,
    account(Number, _, Old),
    New is Old + Amount,
    set_balance(Number, New),
    assert(transaction(Number, deposit, Amount)).

withdraw(Number, Amount) :-
    account(Number, _, Old),
    Old >= Amount,
    !,
    New is Old - Amount,
    set_balance(Number, New),
    assert(transaction(Number, withdrawal, Amount)).
withdraw(Number, Amount) :-
    write('Account '), write(Number), write(' cannot pay '), write(Amount), nl,
    fail.

transfer(From, To, Amount) :-
    withdraw(From, Amount),
    deposit(To, Amount).

rate(Balance, 0.03) :- Balance >= 500.
rate(Balance, 0.01) :- Balance < 500.

add_interest([]).
add_interest([Number|Rest]) :-
    account(Number, _, Balance),
    rate(Balance, Rate),
    Interest is round(Balance * Rate),
    deposit(Number, Interest),
    add_interest(Rest).

statement(Number) :-
    account(Number, Name, Balance),
    format("~w has ~d~n", [Name, Balance]),
    transaction(Number, Kind, Amount),
    format("  ~a of ~d~n", [Kind, Amount]),
    fail.
statement(_).

total([], 0).
total([B|Bs], Total) :-
    total(Bs, Rest),
    Total is B + Rest.

main :-
    open_account(alice, 400, A),
    open_account(bruno, 150, B),
    deposit(A, 250),
    transfer(A, B, 100),
    ( transfer(B, A, 9000) -> write(paid) ; write(refused) ), nl,
    add_interest([A, B]),
    statement(A),
    statement(B),
    findall(Balance, account(_, _, Balance), Balances),
    total(Balances, Total),
    write('The bank holds '), write(Total), nl.
