smallest(Xs, M) :- foldl([X, A, B]>>(B is min(X, A)), Xs, inf, M).
constant(pi).
constant(e).
check :- smallest([3, 2], M), M =:= 2, constant(C), C > 3, between(1, inf, N), N > 2, !.
