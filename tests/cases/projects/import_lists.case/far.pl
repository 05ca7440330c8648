:- module(far, []).
:- use_module(renamed).
go :- first(x).  %~ error type-mismatch
go :- a(1).  %~ warning unknown-predicate
