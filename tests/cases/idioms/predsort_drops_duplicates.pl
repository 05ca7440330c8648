by_size(O, A, B) :- length(A, M), length(B, N), compare(O, M, N).
check :- predsort(by_size, [[a], [1], []], [[], _]), sort(0, @>=, [1, a], _), sort([1, 1], @<, [f(g(1))], _),
    partition([X, O]>>compare(O, X, 2), [1, 2, 3], [1], [2], [3]), max_member(M, [1, a]), atom(M).
