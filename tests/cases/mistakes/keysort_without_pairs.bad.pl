by_length(Words, Sorted) :-
    findall((N, W), (member(W, Words), atom_length(W, N)), Keyed),  % the mistake
    keysort(Keyed, Sorted).
