setting(Opts, V) :- ( memberchk(width(V), Opts) -> true ; V = auto ).
check :- setting([width(3)], W), W > 2, setting([], auto), ignore(member(X, [])), X = 1, once((Y = a ; Y = 1)), atom(Y).
