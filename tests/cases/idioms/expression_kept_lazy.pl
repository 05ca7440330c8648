cost([], 0).
cost([X|Xs], X + C) :- cost(Xs, C).
fib(N, 1) :- N < 2, !.
fib(N, F) :- fib(N - 1, A), fib(N - 2, B), F is A + B.
check :- cost([1, 2], E), E =:= 3, fib(5, 8), sum_list([1 + 1, 2], 4), max_list([1 + 1, 1], 2), tab(0 + 0).
