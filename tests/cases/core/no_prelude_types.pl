% args: --no-prelude
:- pred p(integer, float, atom, string, list(atom)).
p(1, 1.0, a, "s", [a]).
p(1.0, _, _, _, _).  %~ error type-mismatch
:- pred q(term).
q(1).  %~ error type-mismatch
:- pred r(number).  %~ error unknown-type
r(_).
:- pred s(goal).
s(G) :- ( G -> true ; \+ G ).
