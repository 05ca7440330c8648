take(0, _, []) :- !.
take(N, [X|Xs], [X|Ys]) :- M is N - 1, take(M, Xs, Ys).
check :- L = [a, b|L], take(3, L, [a, b, a]), T = f(T), cyclic_term(T).
