:- use_module(library(clpfd)).
row(Cells) :- length(Cells, 4), Cells ins 1..4, all_distinct(Cells).
