middle(List, X) :-
    length(List, N),
    I is N / 2.0,  % the mistake
    nth0(I, List, X).
