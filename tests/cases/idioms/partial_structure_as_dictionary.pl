lookup(K, dict(K, V, _, _), V) :- !.
lookup(K, dict(K1, _, L, _), V) :- K @< K1, !, lookup(K, L, V).
lookup(K, dict(_, _, _, R), V) :- lookup(K, R, V).
check :- lookup(a, D, 1), lookup(b, D, [x]), lookup(a, D, N), N > 0, lookup(b, D, L), length(L, 1).
