:- use_module(library(clpfd)).
check :- Ss = [A, B], Ss ins 0..5,
    cumulative([task(A, 2, _, 1, a), task(B, 2, _, 1, _)], [limit(1)]),
    global_cardinality([P, Q], [1-1, 2-_]), tuples_in([[P, Q]], [[1, 2]]), element(I, [4, 5], 5), I == 2,
    automaton([P, Q], [source(s), sink(t)], [arc(s, 1, s), arc(s, 2, t)]), circuit([_, _]),
    chain(Ss, #<), lex_chain([[P], [Q]]), scalar_product([1, 2], Ss, #>=, 1), serialized(Ss, [1, 1]),
    disjoint2([r(A, 1, B, 1)]), transpose([[a, b]], _), #(A) #>= 0, once(label(Ss)).
