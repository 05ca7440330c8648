path(Dir, Names, Path) :-
    msort(Names, Sorted),
    atomic_list_concat([Dir|Sorted], /, Path).
