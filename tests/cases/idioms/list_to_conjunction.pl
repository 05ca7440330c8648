conj([], true).
conj([G], G) :- !.
conj([G|Gs], (G, C)) :- conj(Gs, C).
check :- conj([X = 1, Y is X + 1], G), call(G), Y == 2.
