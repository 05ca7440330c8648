size(leaf(_), 1).
size(nest(T), N) :- size(T, M), N is 2 * M.
wrap(0, X, leaf(X)) :- !.
wrap(N, X, nest(T)) :- M is N - 1, wrap(M, X-X, T).
check :- wrap(2, a, T), size(T, 4), T = nest(nest(leaf((a-a)-_))).
