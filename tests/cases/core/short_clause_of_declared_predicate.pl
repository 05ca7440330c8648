:- pred step(atom, integer, integer).
step(up, N, M) :- M is N + 1.
step(down, N) :- N > 0.  %~ warning stray-clause
:- pred count(list(_), integer, integer).
count(Xs, N) :- count(Xs, 0, N).  %~ warning stray-clause
count([], N, N).
size(Xs, N) :- size(Xs, 0, N).
:- pred size(list(_), integer, integer).
size([], N, N).
