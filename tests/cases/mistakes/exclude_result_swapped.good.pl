blank("").
fields(Line, N) :-
    split_string(Line, ",", "", Parts),
    exclude(blank, Parts, Kept),
    length(Kept, N).
