:- type color ---> red ; green.
:- type mixed ---> none ; some(integer).
:- trust_pred a(atom).
:- trust_pred c(compound).
:- trust_pred p(pair(integer, integer)).
:- trust_pred color(color).
:- trust_pred mixed(mixed).
:- pred go.
go :- a(red), color(red), c(1-2), p(1-2), _ is 1-2.
go :- color(X), a(X).
go :- a(none), c(some(1)), c([a]), c(undeclared(1)).
go :- a(some(1)).  %~ error type-mismatch
go :- c(red).  %~ error type-mismatch
go :- p(f(1, 2)).  %~ error type-mismatch
go :- a("red").  %~ error type-mismatch
% solve: color =< atom ==> satisfiable
% solve: mixed =< atom ==> unsatisfiable
% solve: atom =< color ==> unsatisfiable
% solve: list(color) =< list(atomic) ==> satisfiable
