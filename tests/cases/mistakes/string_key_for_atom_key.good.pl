method(Line, M) :- split_string(Line, " ", "", [S|_]), atom_string(M, S), safe(M).
safe(get).
safe(head).
