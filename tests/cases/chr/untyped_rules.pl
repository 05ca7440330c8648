% A constraint need have no types. The Prolog in its rules is checked all the same.
:- module(untyped_rules, [leq/2, gcd/1]).
:- use_module(library(chr)).

:- chr_constraint leq/2, gcd(+), mark(?any, ?) # stored.

reflexivity  @ leq(X, X) <=> true.
antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y.
transitivity @ leq(X, Y), leq(Y, Z) ==> leq(X, Z).

gcd(0) <=> true.
gcd(N) \ gcd(M) <=> N =< M | L is M mod N, gcd(L).
mark(X, _) <=> ( X == a ; X == 1 ) | fail.
mark(X, Y) ==> ( atom(X) -> leq(X, Y) ; gcd(Y) ).

gcd(N) <=> N < 0 | leq(N).                                  %~ warning unknown-predicate
gcd(N) ==> atom_length(N, L), L = none.                     %~ warning never-succeeds

% A constraint may bind its arguments at any time.
order(Z) :- leq(X, 1), leq(1, X), Z is X + 1.
