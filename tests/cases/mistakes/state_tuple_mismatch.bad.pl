init(state([], 0)).
push(X, state(Xs, N), state([X|Xs], M)) :- M is N + 1.
size(state(N, _), N).  % the mistake
overflow :- init(S0), push(a, S0, S), size(S, N), succ(N, 9).
