check :- findall(X, member(X, [1, 2]), Ns), findall(X, member(X, [a, b]), As), X = Ns-As, X = [_|_]-_,
    aggregate_all(max(V), member(V, Ns), M), V = [M].
