% Atoms, characters and the text of numbers.

:- pred atom_length(+atom, ?integer>>nonneg).
:- runs(atom_length(++, --) is det).
:- pred atom_concat(?atom, ?atom, ?atom).
:- runs(atom_concat(++, ++, --) is det).
:- runs(atom_concat(++, --, ++) is semidet).
:- runs(atom_concat(--, ++, ++) is semidet).
:- runs(atom_concat(--, --, ++) is multi).
:- pred sub_atom(+atom, ?integer>>nonneg, ?integer>>nonneg, ?integer>>nonneg, ?atom).
:- runs(sub_atom(++, ++, ++, --, --) is semidet).
:- runs(sub_atom(++, ++, --, ++, --) is semidet).
:- runs(sub_atom(++, --, ++, ++, --) is semidet).
:- runs(sub_atom(++, ++, --, --, ++) is semidet).
:- runs(sub_atom(++, --, --, ++, ++) is semidet).
:- runs(sub_atom(++, --, --, --, ++) is nondet).
:- runs(sub_atom(++, --, --, --, --) is multi).
:- pred atom_chars(?atom, ?chars).
:- runs(atom_chars(++, --) is det).
:- runs(atom_chars(--, ++) is det).
:- pred atom_codes(?atom, ?list(integer)>>codes).
:- runs(atom_codes(++, --) is det).
:- runs(atom_codes(--, ++) is det).
:- pred char_code(?char, ?integer>>code).
:- runs(char_code(++, --) is det).
:- runs(char_code(--, ++) is det).
:- pred number_chars(?number, ?chars).
:- runs(number_chars(++, --) is det).
:- runs(number_chars(--, ++) is det).
:- pred number_codes(?number, ?list(integer)>>codes).
:- runs(number_codes(++, --) is det).
:- runs(number_codes(--, ++) is det).

:- pure([
    atom_length/2, atom_concat/3, sub_atom/5, atom_chars/2, atom_codes/2, char_code/2,
    number_chars/2, number_codes/2
]).
