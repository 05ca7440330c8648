total(Words, Sum) :-
    maplist([W, N]>>atom_chars(W, N), Words, Ns),  % the mistake
    max_member(Top, Ns), succ(Top, Sum).
