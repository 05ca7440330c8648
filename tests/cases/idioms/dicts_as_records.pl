norm(P, N) :- N is sqrt(P.x ** 2 + P.y ** 2).
check :- P = point{x: 3, y: 4, tags: [a]}, norm(P, N), N =:= 5, length(P.tags, 1), Q = P.put(x, 0),
    get_dict(x, Q, 0), dict_pairs(Q, point, Ps), length(Ps, 3), _{y: Y} :< Q, Y > 0.
