:- use_module(library(clpfd)).
row(Cells) :- length(Cells, 4), Cells in 1..4, all_distinct(Cells).  % the mistake
