% Streams, and reading and writing characters.

:- type file_spec == atom.
:- type buffer_mode == oneof([none, line, block]).
:- type stream_position == compound('$stream_position'(integer, integer, integer, integer)).

:- type open_option --->
        type(oneof([text, binary]))
    ;   reposition(boolean)
    ;   alias(atom)
    ;   mirror(stream)
    ;   eof_action(eof_action)
    ;   buffering(buffer_mode).

:- type stream_property --->
        file_name(atom)
    ;   mode(open_mode)
    ;   input
    ;   output
    ;   alias(atom)
    ;   mirror(stream)
    ;   position(stream_position)
    ;   end_of_stream(oneof([at, past, not]))
    ;   eof_action(eof_action)
    ;   reposition(boolean)
    ;   type(oneof([text, binary]))
    ;   buffering(buffer_mode).

:- pred current_stream(?stream).
:- runs(current_stream(++) is semidet).
:- runs(current_stream(--) is multi).
:- pred current_alias(?stream, ?atom).
:- runs(current_alias(--, --)).
:- pred add_stream_alias(+stream, +atom).
:- runs(add_stream_alias(++, ++) is det).
:- pred current_mirror(?stream, ?stream).
:- runs(current_mirror(--, --)).
:- pred add_stream_mirror(+stream, +stream).
:- runs(add_stream_mirror(++, ++) is det).
:- pred remove_stream_mirror(+stream, +stream).
:- runs(remove_stream_mirror(++, ++) is semidet).
:- pred set_stream_type(+stream, +oneof([text, binary])).
:- runs(set_stream_type(++, ++) is det).
:- pred set_stream_eof_action(+stream, +eof_action).
:- runs(set_stream_eof_action(++, ++) is det).
:- pred set_stream_buffering(+stream, +buffer_mode).
:- runs(set_stream_buffering(++, ++) is det).

:- pred stream_position(+stream, -stream_position).
:- runs(stream_position(++, --) is det).
:- pred seek(+stream, +oneof([bof, current, eof]), +integer, -integer).
:- runs(seek(++, ++, ++, --) is det).
:- pred character_count(+stream, -integer).
:- runs(character_count(++, --) is det).
:- pred line_count(+stream, -integer).
:- runs(line_count(++, --) is det).
:- pred line_position(+stream, -integer).
:- runs(line_position(++, --) is det).
:- pred stream_line_column(+stream, -integer, -integer).
:- runs(stream_line_column(++, --, --) is det).
:- pred set_stream_line_column(+stream, +integer, +integer).
:- runs(set_stream_line_column(++, ++, ++) is det).

% Streams on text

:- pred open_input_atom_stream(+atom, -stream_handle).
:- runs(open_input_atom_stream(++, --) is det).
:- pred open_input_chars_stream(+chars, -stream_handle).
:- runs(open_input_chars_stream(++, --) is det).
:- pred open_input_codes_stream(+list(integer), -stream_handle).
:- runs(open_input_codes_stream(++, --) is det).
:- pred close_input_atom_stream(+stream).
:- runs(close_input_atom_stream(++) is det).
:- pred close_input_chars_stream(+stream).
:- runs(close_input_chars_stream(++) is det).
:- pred close_input_codes_stream(+stream).
:- runs(close_input_codes_stream(++) is det).
:- pred open_output_atom_stream(-stream_handle).
:- runs(open_output_atom_stream(--) is det).
:- pred open_output_chars_stream(-stream_handle).
:- runs(open_output_chars_stream(--) is det).
:- pred open_output_codes_stream(-stream_handle).
:- runs(open_output_codes_stream(--) is det).
:- pred close_output_atom_stream(+stream, -atom).
:- runs(close_output_atom_stream(++, --) is det).
:- pred close_output_chars_stream(+stream, -chars).
:- runs(close_output_chars_stream(++, --) is det).
:- pred close_output_codes_stream(+stream, ?list(integer)>>codes).
:- runs(close_output_codes_stream(++, --) is det).

% Characters

:- pred get_key(-integer).
:- runs(get_key(--) is det).
:- pred get_key(+stream, -integer).
:- runs(get_key(++, --) is det).
:- pred get_key_no_echo(-integer).
:- runs(get_key_no_echo(--) is det).
:- pred get_key_no_echo(+stream, -integer).
:- runs(get_key_no_echo(++, --) is det).
:- pred unget_char(+char).
:- runs(unget_char(++) is det).
:- pred unget_char(+stream, +char).
:- runs(unget_char(++, ++) is det).
:- pred unget_code(+integer).
:- runs(unget_code(++) is det).
:- pred unget_code(+stream, +integer).
:- runs(unget_code(++, ++) is det).
:- pred unget_byte(+integer).
:- runs(unget_byte(++) is det).
:- pred unget_byte(+stream, +integer).
:- runs(unget_byte(++, ++) is det).

% Edinburgh input and output

:- pred see(+stream).
:- runs(see(++) is det).
:- pred tell(+stream).
:- runs(tell(++) is det).
:- pred append(+stream).
:- runs(append(++) is det).
:- pred seeing(-stream).
:- runs(seeing(--) is det).
:- pred telling(-stream).
:- runs(telling(--) is det).
:- pred seen.
:- runs(seen is det).
:- pred told.
:- runs(told is det).
:- pred get(?integer>>in_code).
:- runs(get(--) is det).
:- pred get0(?integer>>in_code).
:- runs(get0(--) is det).
:- pred skip(+integer).
:- runs(skip(++) is det).
:- pred put(+integer).
:- runs(put(++) is det).
:- pred tab(+evaluable).
:- runs(tab(++) is det).

% The line editor

:- pred get_linedit_prompt(-atom).
:- runs(get_linedit_prompt(--) is det).
:- pred set_linedit_prompt(+atom).
:- runs(set_linedit_prompt(++) is det).
:- pred add_linedit_completion(+atom).
:- pred find_linedit_completion(+atom, -atom).

:- extensible((open_option/0, stream_property/0)).
