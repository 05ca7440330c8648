:- table votes(_, sum).
votes(ann, 1).
votes(ann, 2).
:- table tag(_, lattice(both/3)).
tag(k, red).
tag(k, blue).
both(A, B, A+B).
check :- votes(ann, N), N == 3, tag(k, T), T = _+_.
