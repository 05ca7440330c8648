check :- flag(n, O, O + 1), flag(n, V, V), V =:= 1, recorda(1, [a]), recorded(1, L), length(L, 1),
    create_prolog_flag(mine, [a], [type(term)]), current_prolog_flag(mine, M), length(M, 1), current_prolog_flag(argv, A), length(A, _),
    statistics(runtime, [T|_]), T >= 0, statistics(cputime, C), C >= 0, current_prolog_flag(version, Ver), Ver > 1.
