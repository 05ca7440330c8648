:- meta_predicate twice(0), with(1, ?), parse(//, ?), where(:, -).
twice(G) :- G, G.
with(G, X) :- call(G, X).
parse(G, L) :- phrase(G, L).
where(M:_, M).
check :- twice(lists:append([], [], _)), with(=(1), _), parse(([a], "b"), [a, 0'b]), where(thing, M), atom(M), where(3, _), where([a], _).
