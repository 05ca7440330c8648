:- pred p(integer).
p(1).
:- p(a).  %~ error type-mismatch
:- initialization(p(a)).  %~ error type-mismatch
?- p(a).  %~ error type-mismatch
:- dynamic d/1.
:- pred d(integer).
:- pred go.
go :- assertz(d(1)), retract(d(_)).
go :- assertz(d(a)).  %~ error type-mismatch
go :- retractall(d(a)).  %~ error type-mismatch
