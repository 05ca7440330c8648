kind(X, K) :- var(X), !, K = var.
kind([], empty) :- !.
kind([_|T], list(N)) :- !, length(T, N).
kind(X, num(Y)) :- number(X), !, Y is -X.
kind(X, name(N)) :- atom_length(X, N).
check :- kind(_, var), kind([a], list(0)), kind(1, num(-1)), kind(ab, name(2)).
