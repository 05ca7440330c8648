simp(0 + X, Y) => simp(X, Y).
simp(X, Y), number(X) => Y = X.
simp(X, Y), var(X) => Y = unknown.
simp(X, Y) => Y = X.
check :- simp(0 + 3, N), N > 2, simp(_, unknown), simp([a], L), length(L, 1).
