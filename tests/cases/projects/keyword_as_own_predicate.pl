% A directive that calls the file's own predicate is no declaration.
order(Dish) :- dish(Dish).
dish(pizza).
type(fire).

:- order(pizza).
:- type(Kind), print(Kind).
:- order(3).                                %~ warning never-succeeds

:- type size ---> small ; large.
:- pred portion(size).
:- vars S:size.
portion(S) :- portion(S), portion(huge).    %~ error type-mismatch
