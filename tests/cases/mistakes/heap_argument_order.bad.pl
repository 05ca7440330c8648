:- use_module(library(heaps)).
start(H) :- empty_heap(E), add_to_heap(0, root, E, H).  % the mistake
