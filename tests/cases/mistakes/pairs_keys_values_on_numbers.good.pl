numbered(Items, Pairs) :-
    length(Items, N), numlist(1, N, Ns),
    pairs_keys_values(Pairs, Ns, Items).
