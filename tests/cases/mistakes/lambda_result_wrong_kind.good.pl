total(Words, Sum) :-
    maplist([W, N]>>atom_length(W, N), Words, Ns),
    max_member(Top, Ns), succ(Top, Sum).
