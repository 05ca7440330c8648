:- dynamic current/1.
current(none).
check :- retractall(current(_)), assertz(current([1, 2])), current(L), length(L, 2).
