% A Hindley-Milner checker refuses each marked clause.
:- pred find(K, list(pair(K, V)), V).
find(K, [K1-V|_], V) :- K == K1.
find(K, [_-V|_], V) :- K == V.  %~ flagged
find(K, [_-V|_], V) :- K = V.  %~ flagged
find(K, [_|Ps], V) :- K == Ps, find(K, Ps, V).  %~ flagged
