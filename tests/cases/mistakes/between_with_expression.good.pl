index_below(N, I) :-
    Top is N - 1, between(0, Top, I).
