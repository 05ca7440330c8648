check :-
    Cell = cell(empty),
    setarg(1, Cell, [1, 2]),
    Cell = cell(Items),
    length(Items, 2).
