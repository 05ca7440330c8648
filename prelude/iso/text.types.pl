% Atoms, characters and the text of numbers.

:- pred atom_length(+atom, ?integer>>nonneg).
:- pred atom_concat(?atom, ?atom, ?atom).
:- pred sub_atom(+atom, ?integer>>nonneg, ?integer>>nonneg, ?integer>>nonneg, ?atom).
:- pred atom_chars(?atom, ?chars).
:- pred atom_codes(?atom, ?list(integer)>>codes).
:- pred char_code(?char, ?integer>>code).
:- pred number_chars(?number, ?chars).
:- pred number_codes(?number, ?list(integer)>>codes).
