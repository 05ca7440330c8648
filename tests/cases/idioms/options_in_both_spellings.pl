:- use_module(library(option)).
check :- option(a(X), [a = 1]), X > 0, option(b(Y), _{b: 2}), Y > 0, select_option(c(_), [c(1), verbose], Rest), Rest == [verbose],
    merge_options([a(1)], [b = 2], _), write_term(a, [quoted = true]), open('/dev/null', write, S, [type = binary]), close(S).
