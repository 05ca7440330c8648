check :- functor(G, grid, 2), arg(1, G, row(a)), G =.. [_|Rows], length(Rows, 2), compound_name_arguments(E, f, []), E == f(),
    term_variables(G, [V]), V = 3, G = grid(_, N), N > 2.
