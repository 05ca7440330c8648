fact(N, F) :- fact(N, 1, F).
fact(0, F, F) :- !.
fact(N, A, F) :- B is A * N, M is N - 1, fact(M, B, F).
fact(N) :- fact(N, F), print(F), nl.
check :- fact(3, 6).
