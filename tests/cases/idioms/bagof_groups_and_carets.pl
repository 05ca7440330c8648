sale(north, ann, 3).
sale(north, bob, 4).
check :- bagof(N, P^sale(R, P, N), Ns), R == north, sum_list(Ns, 7), G = Q^M^sale(A, Q, M), setof(A, G, [north]),
    aggregate(r(count, sum(K)), W^sale(_, W, K), r(2, 7)), aggregate_all(max(V, U), sale(_, U, V), max(4, bob)).
