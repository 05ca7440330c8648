% Opening streams, and reading and writing characters and bytes.

:- type file_spec == atom \/ compound.
:- type open_mode == oneof([read, write, append]).
:- type eof_action == oneof([error, eof_code, reset]).
:- type stream_position == term.        % the standard leaves its form to each system

% What input gives: -1 is the end of the file.
:- type in_code == between(-1, 1114111).
:- type in_byte == between(-1, 255).

:- type open_option --->
        type(oneof([text, binary]))
    ;   reposition(boolean)
    ;   alias(atom)
    ;   eof_action(eof_action).
:- extensible(open_option/0).

:- type close_option ---> force(boolean).
:- extensible(close_option/0).

:- type stream_property --->
        file_name(atom)
    ;   mode(open_mode)
    ;   input
    ;   output
    ;   alias(atom)
    ;   position(stream_position)
    ;   end_of_stream(oneof([at, past, not]))
    ;   eof_action(eof_action)
    ;   reposition(boolean)
    ;   type(oneof([text, binary])).
:- extensible(stream_property/0).

:- pred open(+file_spec, +open_mode, -stream_handle).
:- pred open(+file_spec, +open_mode, -stream_handle, +list(open_option)).
:- pred close(+stream).
:- pred close(+stream, +list(close_option)).

:- pred current_input(-stream).
:- pred current_output(-stream).
:- pred set_input(+stream).
:- pred set_output(+stream).
:- pred flush_output.
:- pred flush_output(+stream).
:- pred at_end_of_stream.
:- pred at_end_of_stream(+stream).
:- pred stream_property(?stream, ?stream_property).
:- pred set_stream_position(+stream, +stream_position).

:- pred get_char(-char).
:- pred get_char(+stream, -char).
:- pred peek_char(-char).
:- pred peek_char(+stream, -char).
:- pred put_char(+char).
:- pred put_char(+stream, +char).
:- pred nl.
:- pred nl(+stream).

:- pred get_code(?integer>>in_code).
:- pred get_code(+stream, ?integer>>in_code).
:- pred peek_code(?integer>>in_code).
:- pred peek_code(+stream, ?integer>>in_code).
:- pred put_code(+integer).
:- pred put_code(+stream, +integer).

:- pred get_byte(?integer>>in_byte).
:- pred get_byte(+stream, ?integer>>in_byte).
:- pred peek_byte(?integer>>in_byte).
:- pred peek_byte(+stream, ?integer>>in_byte).
:- pred put_byte(+integer).
:- pred put_byte(+stream, +integer).
