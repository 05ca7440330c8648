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
:- runs(open(@+, ++, --) is det).
:- pred open(+file_spec, +open_mode, -stream_handle, +list(open_option)).
:- runs(open(@+, ++, --, @+) is det).
:- pred close(+stream).
:- runs(close(++) is det).
:- pred close(+stream, +list(close_option)).
:- runs(close(++, @+) is det).

:- pred current_input(-stream).
:- runs(current_input(--) is det).
:- pred current_output(-stream).
:- runs(current_output(--) is det).
:- pred set_input(+stream).
:- runs(set_input(++) is det).
:- pred set_output(+stream).
:- runs(set_output(++) is det).
:- pred flush_output.
:- runs(flush_output is det).
:- pred flush_output(+stream).
:- runs(flush_output(++) is det).
:- pred at_end_of_stream.
:- runs(at_end_of_stream is semidet).
:- pred at_end_of_stream(+stream).
:- runs(at_end_of_stream(++) is semidet).
:- pred stream_property(?stream, ?stream_property).
:- runs(stream_property(++, +)).
:- runs(stream_property(--, +) is nondet).
:- runs(stream_property(--, --) is multi).
:- pred set_stream_position(+stream, +stream_position).
:- runs(set_stream_position(++, ++) is det).

:- pred get_char(-char).
:- runs(get_char(--) is det).
:- pred get_char(+stream, -char).
:- runs(get_char(++, --) is det).
:- pred peek_char(-char).
:- runs(peek_char(--) is det).
:- pred peek_char(+stream, -char).
:- runs(peek_char(++, --) is det).
:- pred put_char(+char).
:- runs(put_char(++) is det).
:- pred put_char(+stream, +char).
:- runs(put_char(++, ++) is det).
:- pred nl.
:- runs(nl is det).
:- pred nl(+stream).
:- runs(nl(++) is det).

:- pred get_code(?integer>>in_code).
:- runs(get_code(--) is det).
:- pred get_code(+stream, ?integer>>in_code).
:- runs(get_code(++, --) is det).
:- pred peek_code(?integer>>in_code).
:- runs(peek_code(--) is det).
:- pred peek_code(+stream, ?integer>>in_code).
:- runs(peek_code(++, --) is det).
:- pred put_code(+integer).
:- runs(put_code(++) is det).
:- pred put_code(+stream, +integer).
:- runs(put_code(++, ++) is det).

:- pred get_byte(?integer>>in_byte).
:- runs(get_byte(--) is det).
:- pred get_byte(+stream, ?integer>>in_byte).
:- runs(get_byte(++, --) is det).
:- pred peek_byte(?integer>>in_byte).
:- runs(peek_byte(--) is det).
:- pred peek_byte(+stream, ?integer>>in_byte).
:- runs(peek_byte(++, --) is det).
:- pred put_byte(+integer).
:- runs(put_byte(++) is det).
:- pred put_byte(+stream, +integer).
:- runs(put_byte(++, ++) is det).
