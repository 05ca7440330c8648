copy_bytes(In, Out) :-
    get_byte(In, B),
    (   B == -1
    ->  true
    ;   put_byte(Out, B), copy_bytes(In, Out)
    ).
