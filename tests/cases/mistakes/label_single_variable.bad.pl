:- use_module(library(clpfd)).
root(X) :- X in 0..20, X * X #= 144, label(X).  % the mistake
