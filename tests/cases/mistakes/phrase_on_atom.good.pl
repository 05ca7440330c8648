greeting --> "hi".
is_greeting(Name) :-
    downcase_atom(Name, Lower),
    atom_codes(Lower, Codes), Codes \== [],
    phrase(greeting, Codes).
