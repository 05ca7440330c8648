:- use_module(library(ordsets)).
:- use_module(library(heaps)).
:- use_module(library(ugraphs)).
:- use_module(library(rbtrees)).
check :- list_to_ord_set([on(a, b), clear], S), ord_add_element(S, 3, S1), ord_memberchk(3, S1), ord_union([S, [x]], _),
    singleton_heap(H, 1-a, [x]), add_to_heap(H, 0-b, y, H1), get_from_heap(H1, _-_, y, _),
    vertices_edges_to_ugraph([], [1-a], G), top_sort(G, [N|_]), N > 0, rb_new(T), rb_insert(T, k, 1, T1), rb_update(T1, k, [a], T2), rb_lookup(k, L, T2), length(L, 1).
