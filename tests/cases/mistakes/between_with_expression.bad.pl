index_below(N, I) :-
    between(0, N - 1, I).  % the mistake
