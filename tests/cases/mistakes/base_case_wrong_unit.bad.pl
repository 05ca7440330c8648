total([], []).  % the mistake
total([X|Xs], Sum) :- total(Xs, Rest), Sum is Rest + X.
