pad(L, N, P) :- length(P, N), append(L, Zs, P), maplist(=(0), Zs).
check :- pad([a], 3, [_, Z|_]), Z =:= 0, length([a|T], 2), T = [1], memberchk(k = V, Open), V = 1, memberchk(j = [W], Open), var(W).
