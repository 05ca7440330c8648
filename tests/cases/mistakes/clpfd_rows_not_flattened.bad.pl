:- use_module(library(clpfd)).
square(Rows) :-
    Rows = [[_, _], [_, _]],
    append(Rows, Cells), Cells ins 1..2,
    label(Rows).  % the mistake
