% only: errors
:- pred swap(pair(A, B), pair(B, A)).
swap(X-Y, Y-X).
swap(X-Y, X-Y).  %~ error not-generic
:- pred first(list(T), T).
first([X|_], X).
first([[X]|_], X).  %~ error not-generic
first([], none).  %~ error not-generic
first(Xs, X) :- length(Xs, X).  %~ error not-generic
first([X], X) :- atom_length(X, _).  %~ error not-generic
first([X], X) :- integer(X), succ(X, _).
:- pred len(list(_), integer).
len([a], 1).  %~ error not-generic
:- pred two(_, _).
two(X, X).  %~ error not-generic
