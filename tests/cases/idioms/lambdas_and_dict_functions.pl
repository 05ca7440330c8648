:- module(lambdas_and_dict_functions, []).
:- use_module(library(yall)).

% A parameter's name is free to be used again.
again :- maplist([X]>>(X > 0), [1, 2]), forall(member(X, [a, b]), writeln(X)).

% A lambda that leaves an argument to its body is not compiled, and so sees the clause's variable.
pair(Key, Value, Key-Value).
tag(Key, Pairs) :- maplist([f(Value)]>>pair(Key, Value), [f(2)], Pairs).

Point.size() := Size :- Size is Point.x + Point.y.
size(Size) :- Point = lambdas_and_dict_functions{x:1, y:2}, Size = Point.size().
