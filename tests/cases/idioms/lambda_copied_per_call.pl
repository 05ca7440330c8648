check :- F = [X, Y]>>(Y = X), call(F, 1, A), call(F, [a], B), A > 0, length(B, 1).
