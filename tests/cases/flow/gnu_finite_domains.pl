% args: --dialect gnu
go(L) :- L = [X, Y], fd_domain(L, 0, 9), fd_all_different(L), X + Y #= 9, X #\=# Y, X #< 3 #\/ Y #> 4, fd_labeling(L, [variable_method(ff)]).
go(X) :- fd_domain(X, [1, 3]), fd_labeling(X), g_assign(k, 1), g_read(k, _), fd_minimize(fd_labeling(X), X).
go(X) :- X #= 1.5.  %~ error
go(L) :- fd_domain(L, a, 9).  %~ error
go(L) :- fd_labeling(L, [variable_method(fastest)]).  %~ error
go(X) :- append("a", "b", X).
