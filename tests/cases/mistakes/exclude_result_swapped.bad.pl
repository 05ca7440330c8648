blank("").
fields(Line, N) :-
    split_string(Line, ",", "", Parts),
    exclude(Parts, blank, Kept),  % the mistake
    length(Kept, N).
