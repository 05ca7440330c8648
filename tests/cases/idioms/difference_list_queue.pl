empty(Q-Q).
push(X, F-[X|B], F-B).
pop(X, F-B, R-B) :- F \== B, F = [X|R].
check :- empty(A), push(1, A, B), push(two, B, C), pop(X, C, D), pop(Y, D, _), X =:= 1, atom(Y).
