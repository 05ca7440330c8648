value(Text, V) :- ( atom_number(Text, N) -> V = N ; V = Text ).
check :- value('3', N), N > 2, value(abc, abc), term_string(T, "[1]"), length(T, 1), number_string(M, "4"), M > 3, term_to_atom(X, '7'), X > 6.
