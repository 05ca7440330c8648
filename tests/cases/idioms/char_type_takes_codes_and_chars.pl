check :- char_type(0'a, alpha), code_type(a, alpha), char_type('7', digit(W)), W =:= 7, code_type(0'A, upper(L)), L =:= 0'a,
    char_type(X, to_lower(a)), atom(X), atom_to_term('X', V, [Name = V]), atom(Name), !.
