% infer --modes: len(+list(A), -integer) is det
len([], 0).
len([_|T], N) :- len(T, M), N is M + 1.

% infer --modes: mem(-A, +list(A)) is nondet
mem(X, [X|_]).
mem(X, [_|T]) :- mem(X, T).

% There is no clause for the empty list.
% infer --modes: first(+list(A), -A) is semidet
first([X|_], X).

% Tests that exclude one another tell clauses apart, and so does a cut.
% infer --modes: larger(+number, +number, -number) is semidet
larger(X, Y, X) :- X >= Y.
larger(X, Y, Y) :- X < Y.

% infer --modes: smaller(+number, +number, -number) is det
smaller(X, Y, Z) :- X =< Y, !, Z = X.
smaller(_, Y, Y).

% Without the cut, both clauses answer.
% infer --modes: sign(+number, -atom) is multi
sign(X, negative) :- X < 0.
sign(_, other).

% A goal that fails after the cut is not made up for by a later clause.
% infer --modes: halve(+number, -number) is semidet
halve(X, Y) :- X > 0, !, X < 100, Y is X / 2.
halve(X, X).

% A failure-driven loop has one answer.
% infer --modes: list_all is det
list_all :- mem(X, [a, b]), print(X), fail.
list_all.

% A result that is built before its parts are known.
% infer --modes: twins(+list(A), -list(pair(A, A))) is det
twins([], Pairs) :- Pairs = [].
twins([X|Xs], Pairs) :- Pairs = [X-X|Rest], twins(Xs, Rest).

% Nothing is promised of a goal that is not known.
% infer --modes: each(+pred(A, B), +list(A), -list(B))
each(_, [], []).
each(G, [X|Xs], [Y|Ys]) :- call(G, X, Y), each(G, Xs, Ys).

% Each way that it is called gets a line.
% infer --modes: join(+list(A), +list(A), -list(A)) is det
% infer --modes: join(-list(A), -list(A), +list(A)) is multi
join([], Ys, Ys).
join([X|Xs], Ys, [X|Zs]) :- join(Xs, Ys, Zs).
halves :- join(Front, Back, [1, 2]), len(Front, N), len(Back, N).

% infer --modes: bit(-integer)//
bit(0) --> "0".
bit(1) --> "1".
