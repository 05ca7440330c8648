sign(X, S) :- ( X > 1 -> S = up ; S = down ).
