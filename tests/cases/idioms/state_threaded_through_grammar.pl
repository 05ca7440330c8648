state(S), [S] --> [S].
state(S0, S), [S] --> [S0].
leaves(nil) --> state(N0, N), { N is N0 + 1 }.
leaves(t(L, R)) --> leaves(L), leaves(R).
check :- phrase(leaves(t(nil, nil)), [0], [2]), phrase(state(_), [a], _).
