shout(Name, Loud) :- string_upper(Name, Up), atom_string(A, [Up]), Loud = A.  % the mistake
