check :- msort([b, 2, "s", f(x), 1.0], [F, I|_]), F < I, append([1], [a], [N, A]), N > 0, atom(A),
    flatten([1, [2, [3]]], Flat), sum_list(Flat, 6), flatten(solo, [solo]).
