:- use_module(library(error)).
top(List, N) :- length(List, N), must_be(N, positive_integer).  % the mistake
