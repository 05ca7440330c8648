total([], 0).
total([X|Xs], Sum) :- total(Xs, Rest), Sum is Rest + X.
