length_of(N, L) :- length(L, N).
check :- length(Rows, 2), maplist(length_of(2), Rows), append(Rows, Cells), maplist(=(0), Cells), sum_list(Cells, 0),
    foldl([X, A, [X|A]]>>true, [1, 2], [], R), length(R, 2), foldl([Y, none, some(Y)]>>true, [1], none, some(1)).
