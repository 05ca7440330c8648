scale(K, X, Y) :- Y is K * X.
doubled(Xs, Ys) :- maplist(scale, Xs, Ys).  % the mistake
