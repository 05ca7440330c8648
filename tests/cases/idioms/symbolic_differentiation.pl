d(X, X, 1) :- !.
d(C, _, 0) :- atomic(C).
d(U+V, X, A+B) :- d(U, X, A), d(V, X, B).
d(U*V, X, A*V+U*B) :- d(U, X, A), d(V, X, B).
check :- d(3*x+x, x, D), D = _+One, One =:= 1, d(2*3, x, E), 0 =:= E.
