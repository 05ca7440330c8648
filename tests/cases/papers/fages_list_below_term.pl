% Fages and Paltrinieri, section 2.1 and Proposition 11: list(α) ≤ term may be declared.
% args: --no-prelude
:- subtype list(_) =< term.
:- subtype integer =< term.
% solve: list(A) =< A ==> A = term
% solve: list(integer) =< term ==> satisfiable
% solve: term =< list(A) ==> unsatisfiable
% solve: list(integer) =< A, integer =< A ==> A = term
