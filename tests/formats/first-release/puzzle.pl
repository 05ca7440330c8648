:- use_module(library(clpz)).
small(X) :- X #< 3.
