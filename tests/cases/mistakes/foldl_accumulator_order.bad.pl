add_length(Word, N0, N) :- length(Word, L), N is N0 + L.
total_length(Words, N) :- foldl(add_length, 0, Words, N).  % the mistake
