add(N, S0, S) :- S is S0 + N.
twice(N) --> add(N), add(N).
check :- twice(2, 1, R), R =:= 5, foldl(twice, [1, 2], 0, 6), call_dcg(twice(1), 0, 2).
