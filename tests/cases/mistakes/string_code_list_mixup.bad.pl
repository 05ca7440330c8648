first_letter(Name, First) :-
    string_upper(Name, Upper),
    Upper = [First|_].  % the mistake
