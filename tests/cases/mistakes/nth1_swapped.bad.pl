third_word(Text, Word) :-
    atomic_list_concat(Words, ' ', Text),
    nth1(Words, 3, Word).  % the mistake
