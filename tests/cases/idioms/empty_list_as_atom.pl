check :- atom_length([], 0) -> true ; atom_length([], 2).
