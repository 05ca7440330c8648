check :- atom_string(A, `abc`), atom(A), string_length("abc", 3), atom_codes(B, "abc"), B == abc,
    number_codes(N, "12"), N == 12, string_code(1, abc, 0'a),
    atom_chars(D, `xy`), D == xy, term_to_atom(T, "f(x)"), T == f(x), split_string(abc, b, '', [_, _]).
