copy_bytes(In, Out) :-
    get_byte(In, B),
    (   B == end_of_file  % the mistake
    ->  true
    ;   put_byte(Out, B), copy_bytes(In, Out)
    ).
