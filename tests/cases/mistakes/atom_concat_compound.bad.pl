key_name(Name, Arity, Key) :-
    atom_concat(key_, Name/Arity, Key).  % the mistake
