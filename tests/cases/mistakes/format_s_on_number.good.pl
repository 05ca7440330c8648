show(L) :- length(L, N), format("~d items~n", [N]).
