stamp(Text) :-
    get_time(Now),
    format(atom(Text), '~0f', [Now]).
