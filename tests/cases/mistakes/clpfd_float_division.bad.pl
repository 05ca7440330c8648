:- use_module(library(clpfd)).
half(X, Y) :- Y #= X / 2.  % the mistake
