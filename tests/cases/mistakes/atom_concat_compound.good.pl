key_name(Name, Arity, Key) :-
    format(atom(Key), 'key_~w/~w', [Name, Arity]).
