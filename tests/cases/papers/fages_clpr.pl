% Fages and Paltrinieri, section 1: in CLP(R) an expression may stand under a Herbrand symbol, but
% not the other way round, and a Herbrand symbol is polymorphic.
:- use_module(library(clpr)).
:- type box(T) ---> f(T).
:- trust_pred keep(list(list(number)), box(integer), box(box(integer)), list(term)).
:- pred go.
go :- keep([[3]], f(1), f(f(1)), [_ + 1]).
go :- { _ = 1 + [2] }.  %~ error type-mismatch
go :- { _ = 1 + f(2) }.  %~ error type-mismatch
