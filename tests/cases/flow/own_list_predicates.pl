% Elements keep their types through a user's own recursive predicates.
mem(X, [X|_]).
mem(X, [_|Xs]) :- mem(X, Xs).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

rev([], Done, Done).
rev([X|Xs], Done, All) :- rev(Xs, [X|Done], All).

ins(X, [], [X]).
ins(X, [Y|Ys], Zs) :- ( X @=< Y -> Zs = [X,Y|Ys] ; Zs = [Y|Rest], ins(X, Ys, Rest) ).

at(1, [X|_], X).
at(N, [_|Xs], X) :- M is N - 1, at(M, Xs, X).

wrong(Y) :- mem(X, [f(1), f(2)]), Y is X + 1.               %~ warning never-succeeds
wrong(Y) :- at(2, ["ab", "cd"], X), succ(X, Y).             %~ warning never-succeeds
wrong(N) :- app([a-1], [b-2], L), atomic_list_concat(L, N). %~ warning never-succeeds
wrong(N) :- rev([1, 2], [], L), succ(L, N).                 %~ warning never-succeeds
wrong(N) :- ins(1, [2], L), keysort(L, N).                  %~ warning never-succeeds

right(Y) :- mem(X, [1, f(2)]), succ(X, Y).
right(N) :- app([a-1], [2], L), last(L, X), succ(X, N).
right(N) :- app([a], _, L), last(L, X), succ(X, N).
right(N) :- app([], 3, L), succ(L, N).
right(N) :- ins(1, [a], L), mem(X, L), succ(X, N).
right(N) :- mem(X, [a|_]), succ(X, N).

% These make elements of their own.
sizes([], []).
sizes([X|Xs], [N|Ns]) :- atom_length(X, N), sizes(Xs, Ns).
final([], 0).
final([X], X).
final([_|Xs], X) :- final(Xs, X).

also_right(N) :- sizes([a], L), sum_list(L, N).
also_right(N) :- final([1], X), succ(X, N).

first_answer_raises(N) :- final([f(a)], X), succ(X, N).     %~ warning suspicious
