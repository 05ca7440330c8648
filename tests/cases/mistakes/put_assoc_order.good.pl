:- use_module(library(assoc)).
seed(Table) :-
    empty_assoc(Empty),
    put_assoc(root, Empty, 0, Table).
