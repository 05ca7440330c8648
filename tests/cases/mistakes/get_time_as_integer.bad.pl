stamp(Text) :-
    get_time(Now),
    format(atom(Text), '~d', [Now]).  % the mistake
