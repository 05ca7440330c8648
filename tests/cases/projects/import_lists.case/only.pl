:- module(only, []).
:- use_module(lib, [a/1, c//1]).
go :- a(1), phrase(c(1), _), lib:hidden(1).
go :- b(m).  %~ warning unknown-predicate
go :- hidden(1).  %~ warning unknown-predicate
go :- lib:hidden(x).  %~ error type-mismatch
go :- lib:(a(1), b(mile)).  %~ error type-mismatch
go :- lib:absent.  %~ warning unknown-predicate
