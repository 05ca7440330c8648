to_int(0, 0).
to_int(s(N), I) :- to_int(N, J), I is J + 1.
add(0, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).
check :- add(s(0), s(0), S), to_int(S, 2), add(0, anything, anything).
