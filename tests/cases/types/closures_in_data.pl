:- type rule(A, B) ---> rule(atom, pred(A, B)).
:- pred run(rule(A, B), A, B).
run(rule(_, P), X, Y) :- call(P, X, Y).
run(rule(_, P), X, Y) :- call(P, Y, X).  %~ error not-generic
:- pred compose(pred(A, B), pred(B, C), A, C).
compose(F, G, X, Z) :- call(F, X, Y), call(G, Y, Z).
:- trust_pred inc(integer, integer).
:- trust_pred wrap(integer, list(integer)).
:- pred steps(list(pred(integer, integer))).
steps([inc, plus(2), compose(inc, inc)]).
steps([inc, wrap]).  %~ error type-mismatch
:- pred go.
go :- run(rule(up, inc), 1, _), maplist(compose(inc, wrap), [1], _).
go :- run(rule(up, inc), a, _).  %~ error
go :- maplist(compose(wrap, inc), [1], _).  %~ flagged
go :- maplist(maplist(inc), [[1]], _).
go :- maplist(maplist(inc), [1], _).  %~ error
go :- G = inc, call(G, a, _).  %~ flagged
