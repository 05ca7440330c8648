:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
twice(X, Y) :- Y is 2 * X.
check :- N is twice(4) + 1, N == 9.
