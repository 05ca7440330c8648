:- table path(_, _, min).
edge(a, b, 1).
edge(b, c, 2).
path(X, Y, C) :- edge(X, Y, C).
path(X, Y, C) :- path(X, Z, A), edge(Z, Y, B), C is A + B.
:- table reach(_, lattice(join/3)).
reach(a, [1]).
reach(a, [2]).
join(A, B, C) :- ord_union(A, B, C).
check :- path(a, c, C), C =:= 3, reach(a, S), S == [1, 2].
