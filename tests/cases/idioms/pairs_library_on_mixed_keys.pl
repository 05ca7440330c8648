check :- keysort([b-1, 2-x, "s"-[]], [K-_|_]), K > 1, transpose_pairs([a-1], [N-_]), N > 0,
    group_pairs_by_key([a-1, a-2], [_-Vs]), sum_list(Vs, 3), map_list_to_pairs(length, [[a]], [L-_]), L > 0.
