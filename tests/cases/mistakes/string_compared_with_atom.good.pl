confirmed(In) :-
    read_line_to_string(In, Answer),
    Answer == "yes".
