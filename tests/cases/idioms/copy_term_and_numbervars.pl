check :- T = f(X, Y), copy_term(T, C), numbervars(C, 0, End), C = f('$VAR'(N), _), N =:= 0, End =:= 2, X = 1, Y = a.
