prove(true).
prove((A, B)) :- prove(A), prove(B).
prove(Goal) :- askable(Goal), read(yes).
prove(Goal) :- clause(Goal, Body), prove(Body).

askable(purrs(_)).

cat(X) :- purrs(X).
dog(X) :- barks(X).  %~ warning unknown-predicate
