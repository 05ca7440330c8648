% A `det` predicate may have no goal that fails where nothing takes over.
:- pred direction(+integer, -atom) is det.
direction(N, up) :- N > 0.                                         %~ warning determinism
direction(N, down) :- N < 0.

:- pred first(+atom, +list(atom), -atom) is det.
first(none, _, X) :- !, X = none.
first(X, Xs, X) :- !, memberchk(X, Xs).                            %~ warning determinism

:- pred clipped(+integer, -integer) is det.
clipped(N, M) :- ( N > 9 -> M = 9 ).                               %~ warning determinism

% The type, or another clause, sees to the rest.
:- pred steps(+nonneg, -atom) is det.
steps(0, none).
steps(N, some) :- N > 0.

:- pred positive(+positive_integer, -integer) is det.
positive(N, N) :- N > 0.

:- pred magnitude(+integer, -integer) is det.
magnitude(N, M) :- N < 0, !, M is -N.
magnitude(N, N) :- N >= 0.

:- pred tail(+list(T), -list(T)) is det.
tail([], []) :- !.
tail(List, Tail) :- List = [_|Tail].
