first_letter(Name, First) :-
    string_upper(Name, Upper),
    string_chars(Upper, [First|_]).
