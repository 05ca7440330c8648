% Fages and Paltrinieri, section 1, with the paper's own declarations.
% args: --no-prelude
% only: errors
:- type nat.
:- subtype integer =< nat.
:- subtype nat =< term.
:- subtype goal =< term.
:- subtype list(_) =< term.
:- trust_pred arg(nat, term, term).
:- trust_pred run(goal).
:- trust_pred freeze(term, goal).
:- trust_pred setof(A, goal, list(A)).
:- pred go.
go :- arg(1, [X|_], X).
go :- run(G), arg(1, G, _).
go :- freeze(X, arg(1, X, _)).
go :- setof(X, arg(1, [1], X), _).
go :- run([1]).  %~ error type-mismatch
go :- call([1]).  %~ error type-mismatch
