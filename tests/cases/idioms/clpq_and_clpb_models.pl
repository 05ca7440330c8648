:- use_module(library(clpq)).
:- use_module(library(clpb)).
check :- { X + Y = 3, X - Y = 1 / 2 }, X > Y, C = (Z >= 2), { C }, minimize(Z), inf(Z, I), I =:= 2, { W = 1 ; W = 2 }, entailed(W > 0),
    sat(card([1, 2-3], [A, B])), sat(+[A, B]), sat(*([A]) =:= 1), sat_count(A + x, N), N > 0, labeling([A, B]), !.
