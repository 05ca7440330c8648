% One variable for a state and the next.
:- use_module(library(clpfd)).
add_all([], Set, Set).
add_all([X|Xs], Set0, Set) :- add(X, Set0, Set), add_all(Xs, Set, Set).  %~ warning suspicious
add(X, Set, [X|Set]).

mark([0|Cells], Player, [Player|Cells]).
mark([Cell|Cells], Player, [Cell|Cells]) :- mark(Cells, Player, Cells).  %~ warning suspicious

step(N) :- N #= N + 1.  %~ warning suspicious
next(N) :- succ(N, N).  %~ warning suspicious

% A clause may say that nothing changes.
skip([], Mode, Mode).
skip([_|Items], Mode, Mode) :- skip(Items, Mode, Mode).
doubled(List) :- append(Half, Half, List).
even(N) :- N is N // 2 * 2.
