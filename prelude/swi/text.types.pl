% Atoms, strings and characters. A predicate named for one kind of text takes most others,
% and compares a result that is already bound as text.

:- type listed_text == string \/ list(char) \/ list(integer).
:- type character_spec == char \/ integer \/ string.      % a string of one character

:- pred atom_length(+any_text, ?integer>>nonneg).
:- pred string_length(+any_text, ?integer>>nonneg).

:- pred atom_chars(?atomic>>atom, ?listed_text>>chars).
:- pred atom_codes(?atomic>>atom, ?listed_text>>codes).
:- pred atom_string(?any_text>>atom, ?any_text>>string).
:- pred string_chars(?any_text>>string, ?any_text>>chars).
:- pred string_codes(?any_text>>string, ?any_text>>codes).
:- pred string_bytes(?any_text>>string, ?listed_text>>list(byte), +encoding).
:- pred text_to_string(+text, ?any_text>>string).
:- pred char_code(?char, ?integer>>code).

:- type atom_or_string == atom \/ string.
:- type atom_or_number == atom \/ number.

:- pred atom_number(?atom_or_string>>atom, ?number).
:- pred number_chars(?number, ?listed_text>>chars).
:- pred number_codes(?number, ?listed_text>>codes).
:- pred number_string(?number, ?listed_text>>string).
:- pred name(?atomic>>atom_or_number, ?listed_text>>codes).

:- pred atom_concat(?atomic>>atom, ?atomic>>atom, ?atomic>>atom).
:- pred string_concat(?atomic>>string, ?atomic>>string, ?atomic>>string).
:- pred atomic_concat(+atomic, +atomic, ?atomic>>atom).
:- pred atomic_list_concat(+list(atomic), ?atomic>>atom).
:- pred atomic_list_concat(?list(atomic)>>list(atom), +atomic, ?atomic>>atom).
:- pred atomics_to_string(+list(atomic), ?atomic>>string).
:- pred atomics_to_string(?list(atomic), +atomic, ?atomic>>string).
:- pred split_string(+text, +text, +text, -list(string)).

:- pred sub_atom(+atomic, ?integer>>nonneg, ?integer>>nonneg, ?integer>>nonneg, ?atomic>>atom).
:- pred sub_string(+atomic, ?integer>>nonneg, ?integer>>nonneg, ?integer>>nonneg, ?atomic>>string).
:- pred sub_atom_icasechk(+any_text, ?integer>>nonneg, +any_text).
:- pred atom_prefix(+atomic, +atomic).
:- pred string_code(+integer, +any_text, ?integer>>code).
:- pred get_string_code(+integer, +any_text, ?integer>>code).

:- pred upcase_atom(+atomic, ?atomic>>atom).
:- pred downcase_atom(+atomic, ?atomic>>atom).
:- pred string_upper(+atomic, ?atomic>>string).
:- pred string_lower(+atomic, ?atomic>>string).
:- pred normalize_space(+output_sink, +any_text).
:- pred collation_key(+atomic, -atomic).

:- type wildcard_option ---> case_sensitive(option_boolean).
:- extensible(wildcard_option/0).

:- pred wildcard_match(+any_text, +any_text).
:- pred wildcard_match(+any_text, +any_text, +options(wildcard_option)).
:- pred dwim_match(+any_text, +any_text).
:- pred dwim_match(+any_text, +any_text, -atom).

% Not extensible: a class that the system does not know raises an error.
:- type character_class(C) --->
        alnum ; alpha ; csym ; csymf ; ascii ; white ; cntrl ; space ; print ; graph ; punct
    ;   digit ; decimal ; upper ; lower
    ;   end_of_file ; end_of_line ; newline ; period ; quote ; paren
    ;   prolog_var_start ; prolog_atom_start ; prolog_identifier_continue ; prolog_symbol
    ;   digit(integer) ; decimal(integer) ; xdigit(integer) ; width(integer) ; code(integer)
    ;   upper(C) ; lower(C) ; to_upper(C) ; to_lower(C).

:- pred char_type(?character_spec>>char, ?character_class(character_spec)>>character_class(char)).
:- pred code_type(?character_spec>>in_code, ?character_class(character_spec)>>character_class(code)).

% Terms as text

:- pred term_to_atom(?unknown, ?any_text>>atom).
:- pred term_string(?unknown, ?any_text>>string).
:- pred term_string(?unknown, ?any_text>>string, +options(read_option \/ write_option)).
:- pred atom_to_term(+any_text, -unknown, -variable_bindings).
:- pred read_term_from_atom(+any_text, -unknown, +options(read_option)).

:- pred current_atom(?atom).
:- pred current_blob(?atomic, ?atom).
:- pred current_functor(?atomic, ?integer>>nonneg).
