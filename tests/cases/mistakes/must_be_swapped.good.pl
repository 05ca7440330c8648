:- use_module(library(error)).
top(List, N) :- length(List, N), must_be(positive_integer, N).
