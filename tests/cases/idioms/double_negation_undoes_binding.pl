check :- \+ \+ (X = 1, X > 0), X = [a], length(X, 1), forall(member(Y, [1]), Y > 0), Y = done, atom(Y).
