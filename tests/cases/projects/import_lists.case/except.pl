:- module(except, []).
:- use_module(lib, except([a/1, b/1 as unit])).
a(text).
go :- a(text), unit(kg).
go :- unit(1).  %~ error type-mismatch
