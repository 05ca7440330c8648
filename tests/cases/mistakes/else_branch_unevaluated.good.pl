count_words(Words, Count) :-
    length(Words, N),
    (   N > 0
    ->  Count is N - 1,
        succ(Count, _)
    ;   Count = 0
    ).
