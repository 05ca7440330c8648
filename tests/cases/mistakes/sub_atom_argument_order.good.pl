has_suffix(Name) :- sub_atom(Name, _, _, 0, '.pl').
