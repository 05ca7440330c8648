:- module(lazy, []).
:- autoload(lib, [a/1]).
:- type unit ---> mile.
:- pred both(unit, lib:unit).
both(mile, kg).
both(kg, _).  %~ error type-mismatch
both(_, mile).  %~ error type-mismatch
go :- a(x).  %~ error type-mismatch
