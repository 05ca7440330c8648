goal_expansion(incr(X, Y), Y is X + 1).
term_expansion(colours(Cs), Facts) :- findall(colour(C), member(C, Cs), Facts).
colours([red, green]).
check :- incr(1, N), N == 2, colour(green).
