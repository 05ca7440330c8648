helper(Xs, N) :- length(Xs, N).
main :- data(D), bench(D, N), print(N).
