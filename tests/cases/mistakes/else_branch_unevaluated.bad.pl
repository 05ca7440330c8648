count_words(Words, Count) :-
    length(Words, N),
    (   N > 0
    ->  Count = N - 1,  % the mistake
        succ(Count, _)
    ;   Count = 0
    ).
