% Reading and writing terms, on streams and on text.

:- type read_option --->
        variables(list(unknown))
    ;   variable_names(variable_bindings)
    ;   singletons(variable_bindings)
    ;   syntax_error(oneof([error, warning, fail]))
    ;   end_of_term(oneof([dot, eof])).

:- type write_option --->
        quoted(boolean)
    ;   ignore_ops(boolean)
    ;   numbervars(boolean)
    ;   namevars(boolean)
    ;   variable_names(variable_bindings)
    ;   space_args(boolean)
    ;   portrayed(boolean)
    ;   max_depth(integer)
    ;   priority(integer).

:- type format_text == atom \/ list(integer).

:- pred read_atom(-atom).
:- pred read_atom(+stream, -atom).
:- pred read_integer(-integer).
:- pred read_integer(+stream, -integer).
:- pred read_number(-number).
:- pred read_number(+stream, -number).
:- pred read_token(-unknown).
:- pred read_token(+stream, -unknown).
:- pred syntax_error_info(-atom, -integer, -integer, -atom).
:- pred last_read_start_line_column(-integer, -integer).

:- pred display(+term).
:- pred display(+stream, +term).
:- pred print(+term).
:- runs(print(@) is det).
:- pred print(+stream, +term).
:- runs(print(++, @) is det).
:- pred portray_clause(+callable).
:- pred portray_clause(+stream, +callable).
:- pred get_print_stream(-stream).

:- pred format(+format_text, +list).
:- roles(format(format, arguments)).
:- pred format(+stream, +format_text, +list).
:- roles(format(_, format, arguments)).

% From and to an atom

:- pred read_from_atom(+atom, -unknown).
:- pred read_term_from_atom(+atom, -unknown, +list(read_option)).
:- pred read_token_from_atom(+atom, -unknown).
:- pred write_to_atom(-atom, +term).
:- pred writeq_to_atom(-atom, +term).
:- pred write_canonical_to_atom(-atom, +term).
:- pred display_to_atom(-atom, +term).
:- pred print_to_atom(-atom, +term).
:- pred write_term_to_atom(-atom, +term, +list(write_option)).
:- pred format_to_atom(-atom, +format_text, +list).
:- roles(format_to_atom(_, format, arguments)).

% From and to a list of characters

:- pred read_from_chars(+chars, -unknown).
:- pred read_term_from_chars(+chars, -unknown, +list(read_option)).
:- pred read_token_from_chars(+chars, -unknown).
:- pred write_to_chars(-chars, +term).
:- pred writeq_to_chars(-chars, +term).
:- pred write_canonical_to_chars(-chars, +term).
:- pred display_to_chars(-chars, +term).
:- pred print_to_chars(-chars, +term).
:- pred write_term_to_chars(-chars, +term, +list(write_option)).
:- pred format_to_chars(-chars, +format_text, +list).
:- roles(format_to_chars(_, format, arguments)).

% From and to a list of codes

:- pred read_from_codes(+list(integer), -unknown).
:- pred read_term_from_codes(+list(integer), -unknown, +list(read_option)).
:- pred read_token_from_codes(+list(integer), -unknown).
:- pred write_to_codes(?list(integer)>>codes, +term).
:- pred writeq_to_codes(?list(integer)>>codes, +term).
:- pred write_canonical_to_codes(?list(integer)>>codes, +term).
:- pred display_to_codes(?list(integer)>>codes, +term).
:- pred print_to_codes(?list(integer)>>codes, +term).
:- pred write_term_to_codes(?list(integer)>>codes, +term, +list(write_option)).
:- pred format_to_codes(?list(integer)>>codes, +format_text, +list).
:- roles(format_to_codes(_, format, arguments)).
