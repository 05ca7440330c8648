% Expressions where numbers go, and atoms where they are evaluated.
apply(add, X, Y, Z) :- Z is X + Y.
apply(sub, X, Y, Z) :- Z = X - Y.  %~ warning suspicious
score(Z) :- read(Op), apply(Op, 1, 2, Z).

check(Name) :- ( atom_length(Name, 1) -> throw(short(first)) ; throw(short(second)) ).
safely(Name) :- catch(check(Name), short(Which), format("~d~n", [Which])).  %~ warning suspicious

pair(Key, Value, Pair) :- Key > 0, Pair = Key-Value.
range(Low, High, Range) :- length(_, Low), ( Low == High -> Range = Low ; Range = Low-High ).
factor(Term, N) :- ( Term = A*_ -> N is A + 0 ; N = 1 ).
total([], 0).
total([X|Xs], Sum) :- X > 0, total(Xs, Rest), Sum = Rest + X.
value(Xs, Value) :- total(Xs, Sum), Value is Sum.
