% Clauses of a `det` or `semidet` predicate must exclude one another.
:- type light ---> red ; amber ; green.

:- pred larger(+integer, +integer, -integer) is det.
larger(X, Y, X) :- X >= Y.                                         %~ warning determinism
larger(X, Y, Y) :- Y >= X.

:- pred factorial(+nonneg, -integer) is det.
factorial(0, 1).                                                   %~ warning determinism
factorial(N, F) :- F is N * 2.

:- pred band(+integer, -atom) is semidet.
band(N, low) :- N < 10.                                            %~ warning determinism
band(N, high) :- N > 5.

:- pred looked_up(+atom, +list(pair(atom, integer)), -integer) is det.
looked_up(Key, Pairs, Value) :- memberchk(Key-Value, Pairs).       %~ warning determinism
looked_up(_, _, 0).

:- pred has(+atom, +list(atom)) is semidet.
has(X, [X|_]).                                                     %~ warning determinism
has(X, [_|Xs]) :- has(X, Xs).

:- pred doubled(+integer, -integer) is det.
doubled(X, Y) :- rounded(X, Z), Y is 2 * Z.
rounded(X, Y) :- X > 9, Y = 10.                                    %~ warning determinism
rounded(X, X).

% These are told apart.
:- pred sign(+integer, -atom) is det.
sign(0, zero).
sign(N, plus) :- N > 0.
sign(N, minus) :- 0 > N.

:- pred step(+integer, -atom) is semidet.
step(N, low) :- N < 1.
step(N, high) :- N > 0.

:- pred parity(+integer, -atom) is semidet.
parity(N, even) :- N mod 2 =:= 0.
parity(N, odd) :- N mod 2 =:= 1.

:- pred may_go(+light, -boolean) is det.
may_go(green, true).
may_go(Light, false) :- Light \== green.

:- pred without(+atom, +list(atom), -list(atom)) is det.
without(_, [], []).
without(X, [X|Xs], Ys) :- without(X, Xs, Ys).
without(X, [Y|Xs], [Y|Ys]) :- X \= Y, without(X, Xs, Ys).

:- pred kind(+(atom \/ integer), -atom) is det.
kind(X, name) :- atom(X).
kind(X, count) :- integer(X).

:- pred side(+integer, -atom) is det.
side(0, none) :- !.
side(N, right) :- N >= 0.
side(N, left) :- N =< 0.

% A goal that is not understood breaks nothing.
:- pred listed(+atom, +list(atom), -boolean) is det.
listed(X, Xs, true) :- memberchk(X, Xs).
listed(X, Xs, false) :- \+ memberchk(X, Xs).

% So must branches, and a search must stop at its first answer.
:- pred side_of(+integer, -atom) is det.
side_of(N, S) :- ( N >= 0, S = right ; N =< 0, S = left ).         %~ warning determinism

:- pred value(+atom, +list(pair(atom, T)), -T) is semidet.
value(Key, Pairs, Value) :- member(Key-Value, Pairs).              %~ warning determinism

:- pred keys(+list(pair(atom, _)), -list(atom)) is semidet.
keys(Pairs, Keys) :- setof(K, member(K-_, Pairs), Keys).           %~ warning determinism

:- pred all_keys(+list(pair(atom, _)), -list(atom)) is semidet.
all_keys(Pairs, Keys) :- setof(K, V^member(K-V, Pairs), Keys).

:- pred final(+list(T), -T) is semidet.
final([X], X).
final([_|Xs], X) :- final(Xs, X).

:- pred at(+integer, +list(T), -T) is semidet.
at(0, [X|_], X).
at(N, [_|Xs], X) :- M is N - 1, at(M, Xs, X).
