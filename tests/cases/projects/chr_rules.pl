:- use_module(library(chr)).
:- chr_type color ---> red ; blue.
:- chr_constraint leq/2, paint(?color).
reflexive @ leq(X, X) <=> true.
leq(X, Y) \ leq(X, Y) <=> true.
leq(X, Y), leq(Y, Z) ==> X \== Z | leq(X, Z).
go :- leq(_, _), paint(red).
go :- length(a, _).  %~ error type-mismatch
