middle(List, X) :-
    length(List, N),
    I is N // 2,
    nth0(I, List, X).
