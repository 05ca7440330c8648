:- use_module(library(heaps)).
start(H) :- empty_heap(E), add_to_heap(E, 0, root, H).
