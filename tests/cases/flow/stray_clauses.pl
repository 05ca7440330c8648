:- module(stray_clauses, [walk/2, size/2, size/1]).
walk([], []).
walk([X|Xs], [X|Ys]) :- walk(Xs, Ys).
walk([_|Xs]) :- walk(Xs, _).  %~ warning stray-clause
size(L, N) :- length(L, N).
size(L) :- size(L, _).
