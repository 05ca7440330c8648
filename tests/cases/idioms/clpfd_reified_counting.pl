:- use_module(library(clpfd)).
is_value(V, X, B) :- X #= V #<==> B.
add(X, S, S + X).
check :- length(Xs, 3), Xs ins 0..2, maplist(is_value(1), Xs, Bs), sum(Bs, #=, 2),
    foldl(add, Xs, 0, Expr), Total #= Expr, once(labeling([max(Total), down], Xs)), Total == 4.
