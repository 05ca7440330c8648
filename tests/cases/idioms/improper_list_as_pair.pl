lookup(K, [[K|V]|_], V) :- !.
lookup(K, [_|T], V) :- lookup(K, T, V).
check :- lookup(b, [[a|1], [b|2]], V), V + 1 =:= 3.
