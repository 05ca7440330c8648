% Atoms, strings and characters. A predicate named for one kind of text takes most others,
% and compares a result that is already bound as text.

:- type listed_text == string \/ list(char) \/ list(integer).
:- type character_spec == char \/ integer \/ string.      % a string of one character

:- pred atom_length(+any_text, ?integer>>nonneg).
:- runs(atom_length(++, --) is det).
:- pred string_length(+any_text, ?integer>>nonneg).
:- runs(string_length(++, --) is det).

:- pred atom_chars(?atomic>>atom, ?listed_text>>chars).
:- runs(atom_chars(++, --) is det).
:- runs(atom_chars(--, ++) is det).
:- pred atom_codes(?atomic>>atom, ?listed_text>>codes).
:- runs(atom_codes(++, --) is det).
:- runs(atom_codes(--, ++) is det).
:- pred atom_string(?any_text>>atom, ?any_text>>string).
:- runs(atom_string(++, --) is det).
:- runs(atom_string(--, ++) is det).
:- pred string_chars(?any_text>>string, ?any_text>>chars).
:- runs(string_chars(++, --) is det).
:- runs(string_chars(--, ++) is det).
:- pred string_codes(?any_text>>string, ?any_text>>codes).
:- runs(string_codes(++, --) is det).
:- runs(string_codes(--, ++) is det).
:- pred string_bytes(?any_text>>string, ?listed_text>>list(byte), +encoding).
:- runs(string_bytes(++, --, ++) is det).
:- runs(string_bytes(--, ++, ++) is det).
:- pred text_to_string(+text, ?any_text>>string).
:- runs(text_to_string(++, --) is det).
:- pred char_code(?char, ?integer>>code).
:- runs(char_code(++, --) is det).
:- runs(char_code(--, ++) is det).

:- type atom_or_string == atom \/ string.
:- type atom_or_number == atom \/ number.

:- pred atom_number(?atom_or_string>>atom, ?number).
:- runs(atom_number(++, --) is semidet).
:- runs(atom_number(--, ++) is det).
:- pred number_chars(?number, ?listed_text>>chars).
:- runs(number_chars(++, --) is det).
:- runs(number_chars(--, ++) is det).
:- pred number_codes(?number, ?listed_text>>codes).
:- runs(number_codes(++, --) is det).
:- runs(number_codes(--, ++) is det).
:- pred number_string(?number, ?listed_text>>string).
:- runs(number_string(++, --) is det).
:- runs(number_string(--, ++) is semidet).
:- pred name(?atomic>>atom_or_number, ?listed_text>>codes).
:- runs(name(++, --) is det).
:- runs(name(--, ++) is det).

:- pred atom_concat(?atomic>>atom, ?atomic>>atom, ?atomic>>atom).
:- runs(atom_concat(++, ++, --) is det).
:- runs(atom_concat(++, --, ++) is semidet).
:- runs(atom_concat(--, ++, ++) is semidet).
:- runs(atom_concat(--, --, ++) is multi).
:- pred string_concat(?atomic>>string, ?atomic>>string, ?atomic>>string).
:- runs(string_concat(++, ++, --) is det).
:- runs(string_concat(++, --, ++) is semidet).
:- runs(string_concat(--, ++, ++) is semidet).
:- runs(string_concat(--, --, ++) is multi).
:- pred atomic_concat(+atomic, +atomic, ?atomic>>atom).
:- runs(atomic_concat(++, ++, --) is det).
:- pred atomic_list_concat(+list(atomic), ?atomic>>atom).
:- runs(atomic_list_concat(++, --) is det).
:- pred atomic_list_concat(?list(atomic)>>list(atom), +atomic, ?atomic>>atom).
:- runs(atomic_list_concat(++, ++, --) is det).
:- runs(atomic_list_concat(--, ++, ++) is det).
:- pred atomics_to_string(+list(atomic), ?atomic>>string).
:- runs(atomics_to_string(++, --) is det).
:- pred atomics_to_string(?list(atomic), +atomic, ?atomic>>string).
:- runs(atomics_to_string(++, ++, --) is det).
:- runs(atomics_to_string(--, ++, ++) is det).
:- pred split_string(+text, +text, +text, -list(string)).
:- runs(split_string(++, ++, ++, --) is det).

:- pred sub_atom(+atomic, ?integer>>nonneg, ?integer>>nonneg, ?integer>>nonneg, ?atomic>>atom).
:- runs(sub_atom(++, ++, ++, --, --) is semidet).
:- runs(sub_atom(++, ++, --, ++, --) is semidet).
:- runs(sub_atom(++, --, ++, ++, --) is semidet).
:- runs(sub_atom(++, ++, --, --, ++) is semidet).
:- runs(sub_atom(++, --, --, ++, ++) is semidet).
:- runs(sub_atom(++, --, --, --, ++) is nondet).
:- runs(sub_atom(++, --, --, --, --) is multi).
:- pred sub_string(+atomic, ?integer>>nonneg, ?integer>>nonneg, ?integer>>nonneg, ?atomic>>string).
:- runs(sub_string(++, ++, ++, --, --) is semidet).
:- runs(sub_string(++, ++, --, ++, --) is semidet).
:- runs(sub_string(++, --, ++, ++, --) is semidet).
:- runs(sub_string(++, ++, --, --, ++) is semidet).
:- runs(sub_string(++, --, --, ++, ++) is semidet).
:- runs(sub_string(++, --, --, --, ++) is nondet).
:- runs(sub_string(++, --, --, --, --) is multi).
:- pred sub_atom_icasechk(+any_text, ?integer>>nonneg, +any_text).
:- runs(sub_atom_icasechk(++, --, ++) is semidet).
:- pred atom_prefix(+atomic, +atomic).
:- runs(atom_prefix(++, ++) is semidet).
:- runs(atom_prefix(++, ?)).
:- pred string_code(+integer, +any_text, ?integer>>code).
:- runs(string_code(++, ++, --) is semidet).
:- runs(string_code(?, ++, --)).
:- pred get_string_code(+integer, +any_text, ?integer>>code).
:- runs(get_string_code(++, ++, --) is det).

:- pred upcase_atom(+atomic, ?atomic>>atom).
:- runs(upcase_atom(++, --) is det).
:- pred downcase_atom(+atomic, ?atomic>>atom).
:- runs(downcase_atom(++, --) is det).
:- pred string_upper(+atomic, ?atomic>>string).
:- runs(string_upper(++, --) is det).
:- pred string_lower(+atomic, ?atomic>>string).
:- runs(string_lower(++, --) is det).
:- pred normalize_space(+output_sink, +any_text).
:- runs(normalize_space(+, ++) is det).
:- pred collation_key(+atomic, -atomic).
:- runs(collation_key(++, --) is det).

:- type wildcard_option ---> case_sensitive(option_boolean).
:- extensible(wildcard_option/0).

:- pred wildcard_match(+any_text, +any_text).
:- runs(wildcard_match(++, ++) is semidet).
:- pred wildcard_match(+any_text, +any_text, +options(wildcard_option)).
:- runs(wildcard_match(++, ++, @+) is semidet).
:- pred dwim_match(+any_text, +any_text).
:- runs(dwim_match(++, ++) is semidet).
:- runs(dwim_match(?, ?)).
:- pred dwim_match(+any_text, +any_text, -atom).
:- runs(dwim_match(++, ++, --) is semidet).
:- runs(dwim_match(?, ?, --)).

% Not extensible: a class that the system does not know raises an error.
:- type character_class(C) --->
        alnum ; alpha ; csym ; csymf ; ascii ; white ; cntrl ; space ; print ; graph ; punct
    ;   digit ; decimal ; upper ; lower
    ;   end_of_file ; end_of_line ; newline ; period ; quote ; paren
    ;   prolog_var_start ; prolog_atom_start ; prolog_identifier_continue ; prolog_symbol
    ;   prolog_solo ; prolog_layout ; prolog_end_of_line ; pattern_syntax
    ;   digit(integer) ; decimal(integer) ; xdigit(integer) ; width(integer) ; code(integer)
    ;   upper(C) ; lower(C) ; to_upper(C) ; to_lower(C) ; paren(C) ; quote(C).

:- pred char_type(?character_spec>>char, ?character_class(character_spec)>>character_class(char)).
:- roles(char_type(loose, _)).
:- runs(char_type(++, ++) is semidet).
:- runs(char_type(++, +) is semidet).
:- runs(char_type(--, +) is nondet).
:- runs(char_type(++, --) is multi).
:- pred code_type(?character_spec>>in_code, ?character_class(character_spec)>>character_class(code)).
:- roles(code_type(loose, _)).
:- runs(code_type(++, ++) is semidet).
:- runs(code_type(++, +) is semidet).
:- runs(code_type(--, +) is nondet).
:- runs(code_type(++, --) is multi).

% Terms as text

:- pred term_to_atom(?unknown, ?any_text>>atom).
:- runs(term_to_atom(?, --) is det).
:- pred term_string(?unknown, ?any_text>>string).
:- runs(term_string(?, --) is det).
:- pred term_string(?unknown, ?any_text>>string, +options(read_option \/ write_option)).
:- runs(term_string(?, --, +) is det).
:- pred atom_to_term(+any_text, -unknown, -variable_bindings).
:- runs(atom_to_term(++, ?, -) is det).
:- pred read_term_from_atom(+any_text, -unknown, +options(read_option)).
:- runs(read_term_from_atom(++, ?, +)).

:- pred current_atom(?atom).
:- runs(current_atom(++) is semidet).
:- runs(current_atom(--) is multi).
:- pred current_blob(?atomic, ?atom).
:- runs(current_blob(--, --)).
:- pred current_functor(?atomic, ?integer>>nonneg).
:- runs(current_functor(--, --)).

:- pure([
    atom_length/2, string_length/2, atom_chars/2, atom_codes/2, atom_string/2, string_chars/2,
    string_codes/2, string_bytes/3, text_to_string/2, char_code/2, atom_number/2, number_chars/2,
    number_codes/2, number_string/2, name/2, atom_concat/3, string_concat/3, atomic_concat/3,
    atomic_list_concat/2, atomic_list_concat/3, atomics_to_string/2, atomics_to_string/3,
    split_string/4, sub_atom/5, sub_string/5, sub_atom_icasechk/3, atom_prefix/2, string_code/3,
    get_string_code/3, upcase_atom/2, downcase_atom/2, string_upper/2, string_lower/2,
    wildcard_match/2, wildcard_match/3, dwim_match/2, dwim_match/3, char_type/2, code_type/2
]).
