first_big(Xs, R) :- catch((forall(member(X, Xs), (X > 2 -> throw(found(X)) ; true)), R = none), found(R), true).
check :- first_big([1, 5], R), R > 4, first_big([], none).
