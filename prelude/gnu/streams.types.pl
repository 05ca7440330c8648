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
:- pred current_alias(?stream, ?atom).
:- pred add_stream_alias(+stream, +atom).
:- pred current_mirror(?stream, ?stream).
:- pred add_stream_mirror(+stream, +stream).
:- pred remove_stream_mirror(+stream, +stream).
:- pred set_stream_type(+stream, +oneof([text, binary])).
:- pred set_stream_eof_action(+stream, +eof_action).
:- pred set_stream_buffering(+stream, +buffer_mode).

:- pred stream_position(+stream, -stream_position).
:- pred seek(+stream, +oneof([bof, current, eof]), +integer, -integer).
:- pred character_count(+stream, -integer).
:- runs(character_count(++, --) is det).
:- pred line_count(+stream, -integer).
:- runs(line_count(++, --) is det).
:- pred line_position(+stream, -integer).
:- runs(line_position(++, --) is det).
:- pred stream_line_column(+stream, -integer, -integer).
:- pred set_stream_line_column(+stream, +integer, +integer).

% Streams on text

:- pred open_input_atom_stream(+atom, -stream_handle).
:- pred open_input_chars_stream(+chars, -stream_handle).
:- pred open_input_codes_stream(+list(integer), -stream_handle).
:- pred close_input_atom_stream(+stream).
:- pred close_input_chars_stream(+stream).
:- pred close_input_codes_stream(+stream).
:- pred open_output_atom_stream(-stream_handle).
:- pred open_output_chars_stream(-stream_handle).
:- pred open_output_codes_stream(-stream_handle).
:- pred close_output_atom_stream(+stream, -atom).
:- pred close_output_chars_stream(+stream, -chars).
:- pred close_output_codes_stream(+stream, ?list(integer)>>codes).

% Characters

:- pred get_key(-integer).
:- pred get_key(+stream, -integer).
:- pred get_key_no_echo(-integer).
:- pred get_key_no_echo(+stream, -integer).
:- pred unget_char(+char).
:- pred unget_char(+stream, +char).
:- pred unget_code(+integer).
:- pred unget_code(+stream, +integer).
:- pred unget_byte(+integer).
:- pred unget_byte(+stream, +integer).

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
:- pred set_linedit_prompt(+atom).
:- pred add_linedit_completion(+atom).
:- pred find_linedit_completion(+atom, -atom).
