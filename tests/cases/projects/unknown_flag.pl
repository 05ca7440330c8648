% A call of an unknown predicate is meant to fail here.
:- set_prolog_flag(unknown, fail).

flies(X) :- bird(X), \+ penguin(X).
bird(tweety).
