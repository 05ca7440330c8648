fill(Box) :- nb_setarg(1, Box, 42).
check :- Box = box(none), fill(Box), Box = box(N), N > 41.
