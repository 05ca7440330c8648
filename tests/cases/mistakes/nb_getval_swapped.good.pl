bump :- nb_getval(hits, N), M is N + 1, nb_setval(hits, M).
