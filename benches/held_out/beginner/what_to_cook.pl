% Suggests recipes from what is in the fridge and prices a shopping list.

recipe(omelette, [egg-3, butter-1, cheese-1]).
recipe(pancakes, [egg-2, flour-2, milk-3]).
recipe(carbonara, [pasta-2, egg-2, bacon-2, cheese-1]).
recipe(toast, [bread-2, butter-1]).

fridge([egg-4, butter-2, cheese-1, milk-1, bread-5]).

cost(egg, 0.30).
cost(flour, 0.25).
cost(milk, 0.40).
cost(pasta, 0.70).
cost(bacon, 1.15).

meat(bacon).
meat(chicken).

amount(_, [], 0).
amount(Food, [Food-N|_], N) :- !.
amount(Food, [_|T], N) :- amount(Food, T, N).

missing([], _, []).
missing([Food-Need|T], Have, Result) :-
    amount(Food, Have, Got),
    missing(T, Have, Rest),
    (   Got >= Need
    ->  Result = Rest
    ;   Short is Need - Got,
        Result = [Food-Short|Rest]
    ).

vegetarian(Dish) :-
    recipe(Dish, Items),
    \+ (member(Food-_, Items), meat(Food)).

bill([], Sum, Sum).
bill([Food-N|T], Acc, Sum) :-
    cost(Food, Each),
    Acc2 is Acc + Each * N,
    bill(T, Acc2, Sum).

advise(Dish, []) :-
    format("You can make ~w right now.~n", [Dish]).
advise(Dish, [H|T]) :-
    bill([H|T], 0, Sum),
    format("For ~w buy ~w, costing ~2f.~n", [Dish, [H|T], Sum]).

go_through_recipes :-
    fridge(Have),
    recipe(Dish, Items),
    missing(Items, Have, List),
    advise(Dish, List),
    fail.
go_through_recipes.

main :-
    go_through_recipes,
    bagof(D, vegetarian(D), Veggie),
    write('Vegetarian dishes: '), write(Veggie), nl.
