% only: errors
:- type tree(A) is [nil, node(tree(A), A, tree(A))].
:- type bag/1.
:- order tree(A) < bag(A).
:- typeof insert(A, tree(A), tree(A)) is pred.
insert(X, nil, node(nil, X, nil)).
insert(X, node(L, Y, R), node(L1, Y, R)) :- X @< Y, insert(X, L, L1).
insert(X, node(L, Y, R), node(Y, L, R)) :- X == Y.  %~ error
:- typeof count(bag(_), int) is pred.
count(_, 0).
:- typeof single(A) is bag(A).
:- typeof go is pred.
go :- count(node(nil, 1, nil), _), count(single(a), _).
go :- count([1], _).  %~ error type-mismatch
:- untyped raw/1.
raw(X) :- count([X], x).
:- typeof mean(list(float), float) is pred.
mean([X], X).
:- typeof twice(pred) is pred.
twice(G) :- G, G.
:- typeof (tree(A) + A) is tree(A).
go :- insert(1, nil + 2, _).
