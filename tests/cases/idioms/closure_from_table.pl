operation(sum, plus).
operation(join, atom_concat).
operation(cons, [X, Xs, [X|Xs]]>>true).
apply_op(Name, A, B, C) :- operation(Name, P), call(P, A, B, C).
check :- apply_op(sum, 1, 2, N), N > 2, apply_op(join, a, b, ab), apply_op(cons, a, [], L), length(L, 1).
