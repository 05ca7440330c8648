scale(K, X, Y) :- Y is K * X.
doubled(Xs, Ys) :- maplist(scale(2), Xs, Ys).
