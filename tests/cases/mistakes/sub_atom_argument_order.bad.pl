has_suffix(Name) :- sub_atom(Name, '.pl', _, _, 0).  % the mistake
