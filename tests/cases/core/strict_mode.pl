% args: --strict
:- pred p(integer).
p(X) :- q(X).
q(_).  %~ warning undeclared-predicate
q(1).
