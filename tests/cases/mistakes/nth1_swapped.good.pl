third_word(Text, Word) :-
    atomic_list_concat(Words, ' ', Text),
    nth1(3, Words, Word).
