check :- Half is 6 / 2, length(L, Half), nth1(Half, L, z), P is 2 ** 3, numlist(1, P, _), M is max(1, 0.5), succ(M, _),
    R is 1 rdiv 2 * 2, succ(R, _), S is sign(-2), plus(S, 1, 0), C is cos(1.0), float(C).
