:- use_module(library(clpfd)).
widen(N, D, D \/ N).
check :- foldl(widen, [3, 5], 1, Dom), X in Dom, fd_dom(X, D), Y in D, Y #> 4, fd_sup(X, Sup), Sup == 5,
    Z #> 0, fd_sup(Z, sup), fd_size(Z, sup), zcompare(O, 1, 2), O == (<), Op = (#<), call(Op, X, 2).
