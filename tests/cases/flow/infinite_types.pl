% A Hindley-Milner checker refuses each marked clause.
:- pred rev(list(T), list(T), list(T)).
rev([], A, A).
rev([X|Xs], A, R) :- rev(Xs, [X|A], R).
:- pred flip(T, list(T), list(T)).
flip(X, Xs, R) :- rev([X|Xs], [], R).
flip(X, Xs, R) :- rev([X, Xs], [], R).  %~ flagged
flip(_, Xs, R) :- rev([Xs|Xs], [], R).  %~ flagged
