first_term(Base, Term) :-
    open(Base, read, In),
    read(In, Term),
    atom_length(Base, N), N > 0,
    close(N).  % the mistake
