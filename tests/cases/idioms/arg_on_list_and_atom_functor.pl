check :- functor(3, N, 0), N =:= 3, functor(T, 7, 0), T =:= 7, 5 =.. [F], F =:= 5, X =.. [1.5], X > 1,
    arg(2, [a, b], Tail), length(Tail, 1), functor([a], _, 2).
