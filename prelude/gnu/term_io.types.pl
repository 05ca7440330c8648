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
:- runs(read_atom(--) is det).
:- pred read_atom(+stream, -atom).
:- runs(read_atom(++, --) is det).
:- pred read_integer(-integer).
:- runs(read_integer(--) is det).
:- pred read_integer(+stream, -integer).
:- runs(read_integer(++, --) is det).
:- pred read_number(-number).
:- runs(read_number(--) is det).
:- pred read_number(+stream, -number).
:- runs(read_number(++, --) is det).
:- pred read_token(-unknown).
:- runs(read_token(--) is det).
:- pred read_token(+stream, -unknown).
:- runs(read_token(++, --) is det).
:- pred syntax_error_info(-atom, -integer, -integer, -atom).
:- runs(syntax_error_info(--, --, --, --) is det).
:- pred last_read_start_line_column(-integer, -integer).
:- runs(last_read_start_line_column(--, --) is det).

:- pred display(+term).
:- runs(display(@) is det).
:- pred display(+stream, +term).
:- runs(display(++, @) is det).
:- pred print(+term).
:- runs(print(@) is det).
:- roles(print(shown)).
:- pred print(+stream, +term).
:- runs(print(++, @) is det).
:- roles(print(_, shown)).
:- pred portray_clause(+callable).
:- runs(portray_clause(@+) is det).
:- pred portray_clause(+stream, +callable).
:- runs(portray_clause(++, @+) is det).
:- pred get_print_stream(-stream).
:- runs(get_print_stream(--) is det).

:- pred format(+format_text, +list).
:- roles(format(format, arguments)).
:- runs(format(++, @+) is det).
:- pred format(+stream, +format_text, +list).
:- roles(format(_, format, arguments)).
:- runs(format(++, ++, @+) is det).

% From and to an atom

:- pred read_from_atom(+atom, -unknown).
:- runs(read_from_atom(++, ?) is det).
:- pred read_term_from_atom(+atom, -unknown, +list(read_option)).
:- runs(read_term_from_atom(++, ?, +)).
:- pred read_token_from_atom(+atom, -unknown).
:- runs(read_token_from_atom(++, --) is det).
:- pred write_to_atom(-atom, +term).
:- runs(write_to_atom(--, @) is det).
:- pred writeq_to_atom(-atom, +term).
:- runs(writeq_to_atom(--, @) is det).
:- pred write_canonical_to_atom(-atom, +term).
:- runs(write_canonical_to_atom(--, @) is det).
:- pred display_to_atom(-atom, +term).
:- runs(display_to_atom(--, @) is det).
:- pred print_to_atom(-atom, +term).
:- runs(print_to_atom(--, @) is det).
:- pred write_term_to_atom(-atom, +term, +list(write_option)).
:- runs(write_term_to_atom(--, ?, +) is det).
:- pred format_to_atom(-atom, +format_text, +list).
:- roles(format_to_atom(_, format, arguments)).
:- roles(format_to_atom(_, _, loose)).
:- runs(format_to_atom(--, ++, @) is det).

% From and to a list of characters

:- pred read_from_chars(+chars, -unknown).
:- runs(read_from_chars(++, ?) is det).
:- pred read_term_from_chars(+chars, -unknown, +list(read_option)).
:- runs(read_term_from_chars(++, ?, +)).
:- pred read_token_from_chars(+chars, -unknown).
:- runs(read_token_from_chars(++, --) is det).
:- pred write_to_chars(-chars, +term).
:- runs(write_to_chars(--, @) is det).
:- pred writeq_to_chars(-chars, +term).
:- runs(writeq_to_chars(--, @) is det).
:- pred write_canonical_to_chars(-chars, +term).
:- runs(write_canonical_to_chars(--, @) is det).
:- pred display_to_chars(-chars, +term).
:- runs(display_to_chars(--, @) is det).
:- pred print_to_chars(-chars, +term).
:- runs(print_to_chars(--, @) is det).
:- pred write_term_to_chars(-chars, +term, +list(write_option)).
:- runs(write_term_to_chars(--, ?, +) is det).
:- pred format_to_chars(-chars, +format_text, +list).
:- roles(format_to_chars(_, format, arguments)).
:- roles(format_to_chars(_, _, loose)).
:- runs(format_to_chars(--, ++, @) is det).

% From and to a list of codes

:- pred read_from_codes(+list(integer), -unknown).
:- runs(read_from_codes(++, ?) is det).
:- pred read_term_from_codes(+list(integer), -unknown, +list(read_option)).
:- runs(read_term_from_codes(++, ?, +)).
:- pred read_token_from_codes(+list(integer), -unknown).
:- runs(read_token_from_codes(++, --) is det).
:- pred write_to_codes(?list(integer)>>codes, +term).
:- runs(write_to_codes(--, @) is det).
:- pred writeq_to_codes(?list(integer)>>codes, +term).
:- runs(writeq_to_codes(--, @) is det).
:- pred write_canonical_to_codes(?list(integer)>>codes, +term).
:- runs(write_canonical_to_codes(--, @) is det).
:- pred display_to_codes(?list(integer)>>codes, +term).
:- runs(display_to_codes(--, @) is det).
:- pred print_to_codes(?list(integer)>>codes, +term).
:- runs(print_to_codes(--, @) is det).
:- pred write_term_to_codes(?list(integer)>>codes, +term, +list(write_option)).
:- runs(write_term_to_codes(--, ?, +) is det).
:- pred format_to_codes(?list(integer)>>codes, +format_text, +list).
:- roles(format_to_codes(_, format, arguments)).
:- roles(format_to_codes(_, _, loose)).
:- runs(format_to_codes(--, ++, @) is det).

:- extensible((read_option/0, write_option/0)).
