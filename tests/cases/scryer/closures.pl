% args: --dialect scryer
% Reified conditions and lambdas are closures, and the goals in them are checked.
:- use_module(library(clpz)).
:- use_module(library(lambda)).
:- use_module(library(lists)).
:- use_module(library(reif)).

sign(X, Sign) :- if_((X #< 0 ; X = none), Sign = low, Sign = high).
doubled(Xs, Ys) :- maplist(\X^Y^(Y #= 2 * X), Xs, Ys).
shifted(By, Xs, Ys) :- maplist(By+\X^Y^(Y is X + By), Xs, Ys).
ordered(Xs) :- chain(#<, Xs).

no_truth_value(X) :- if_(ordered(X), true, false).                  %~ warning unknown-predicate
in_a_lambda(Xs) :- maplist(\X^length(X, one), Xs).                  %~ error type-mismatch
as_in_clpfd(Xs) :- chain(Xs, #<).                                   %~ error type-mismatch
only_in_swi(Xs, X) :- last(Xs, X).                                  %~ warning unknown-predicate
