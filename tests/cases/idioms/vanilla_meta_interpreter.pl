:- dynamic nat/1.
nat(0).
nat(s(X)) :- nat(X).
prove(true) :- !.
prove((A, B)) :- !, prove(A), prove(B).
prove(G) :- predicate_property(G, built_in), !, call(G).
prove(G) :- clause(G, Body), prove(Body).
check :- prove((nat(s(0)), 1 < 2)).
