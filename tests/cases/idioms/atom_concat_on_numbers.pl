check :- atom_concat(x, 1, A), A == x1, atom_length(1234, 4), atom_chars(12, Cs), Cs == ['1', '2'],
    sub_atom(2024, 0, 2, _, S), S == '20', upcase_atom(1.5, _), atom_string(42, "42"), string_concat(1, 2, "12").
