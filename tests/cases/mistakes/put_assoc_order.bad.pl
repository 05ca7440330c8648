:- use_module(library(assoc)).
seed(Table) :-
    empty_assoc(Empty),
    put_assoc(Empty, root, 0, Table).  % the mistake
