% Opening and setting up streams, and reading and writing characters and bytes.

% How options and flags may spell a truth value.
:- type option_boolean == oneof([true, false, on, off]) \/ between(0, 1).

:- type open_mode == oneof([read, write, append, update]).
:- type open_source == path_text \/ compound(pipe(path_text)).
:- type buffer_mode == oneof([full, line, false]).
:- type newline_mode == oneof([posix, dos, detect]).
:- type seconds_or_infinite == number \/ oneof([inf, infinite]).
:- type stream_position == compound('$stream_position'(integer, integer, integer, integer)).

:- type open_option --->
        type(oneof([text, binary]))
    ;   alias(atom)
    ;   encoding(encoding)
    ;   newline(newline_mode)
    ;   eof_action(eof_action)
    ;   buffer(buffer_mode)
    ;   create(list(oneof([read, write, execute, default, all])))
    ;   lock(oneof([none, read, shared, write, exclusive]))
    ;   locale(locale_ref)
    ;   bom(option_boolean)
    ;   close_on_abort(option_boolean)
    ;   reposition(option_boolean)
    ;   wait(option_boolean).
:- extensible(open_option/0).

:- type close_option ---> force(option_boolean).
:- extensible(close_option/0).

:- pred open(+open_source, +open_mode, ?stream>>stream_handle).
:- pred open(+open_source, +open_mode, ?stream, +options(open_option)).
:- pred close(+stream, +options(close_option)).
:- pred open_null_stream(?stream>>stream_handle).
:- pred open_string(+text, ?stream>>stream_handle).
:- pred open_resource(+term, -stream).
:- pred open_resource(+term, -stream, +list).
:- pred is_stream(+term).
:- pred stream_pair(?stream, ?stream, ?stream).
:- pred set_prolog_IO(+stream, +stream, +stream).
:- pred set_system_IO(+stream, +stream, +stream).

:- type stream_property --->
        input
    ;   output
    ;   alias(atom)
    ;   file_name(atom)
    ;   file_no(integer)
    ;   mode(open_mode)
    ;   type(oneof([text, binary]))
    ;   position(stream_position)
    ;   end_of_stream(oneof([at, past, not]))
    ;   eof_action(eof_action)
    ;   buffer(buffer_mode)
    ;   buffer_size(integer)
    ;   encoding(encoding)
    ;   newline(newline_mode)
    ;   locale(locale_ref)
    ;   nlink(integer)
    ;   timeout(seconds_or_infinite)
    ;   representation_errors(atom)
    ;   write_errors(atom)
    ;   bom(boolean)
    ;   close_on_abort(boolean)
    ;   close_on_exec(boolean)
    ;   error(boolean)
    ;   reposition(boolean)
    ;   tty(boolean).
:- extensible(stream_property/0).

:- type stream_setting --->
        alias(atom)
    ;   file_name(path_text)
    ;   type(oneof([text, binary]))
    ;   eof_action(eof_action)
    ;   buffer(buffer_mode)
    ;   buffer_size(integer)
    ;   encoding(encoding)
    ;   newline(newline_mode)
    ;   locale(locale_ref)
    ;   line_position(integer)
    ;   timeout(seconds_or_infinite)
    ;   representation_errors(oneof([error, prolog, unicode, xml]))
    ;   write_errors(oneof([error, ignore]))
    ;   close_on_abort(option_boolean)
    ;   close_on_exec(option_boolean)
    ;   record_position(option_boolean)
    ;   tty(option_boolean).
:- extensible(stream_setting/0).

:- pred set_stream(+stream, +stream_setting).

% Positions

:- type position_field == oneof([char_count, line_count, line_position, byte_count]).

:- pred stream_position_data(?position_field, +stream_position, -integer).
:- pred seek(+stream, +integer, +oneof([bof, current, eof]), -integer).
:- pred set_end_of_stream(+stream).
:- pred byte_count(+stream, -integer).
:- pred character_count(+stream, -integer).
:- pred line_count(+stream, -integer).
:- pred line_position(+stream, -integer).

% Characters

:- pred put_char(+character_spec).
:- pred put_char(+stream, +character_spec).
:- pred put_code(+character_spec).
:- pred put_code(+stream, +character_spec).
:- pred put_byte(+character_spec).
:- pred put_byte(+stream, +character_spec).
:- pred tab(+evaluable).
:- pred tab(+stream, +evaluable).

:- pred peek_string(+stream, +integer, ?atomic>>string).
:- pred read_string(+stream, ?integer>>nonneg, ?atomic>>string).
:- pred read_string(+stream, +text, +text, ?integer>>in_code, ?atomic>>string).
:- pred read_pending_codes(+stream, -list(integer), ?unknown).
:- pred read_pending_chars(+stream, -list(char), ?unknown).
:- pred fill_buffer(+stream).
:- pred copy_stream_data(+stream, +stream).
:- pred copy_stream_data(+stream, +stream, +integer).
:- pred wait_for_input(+list(T), -list(T), +seconds_or_infinite).

% Edinburgh input and output

:- type edinburgh_source == stream \/ open_source.

:- pred see(+edinburgh_source).
:- pred tell(+edinburgh_source).
:- pred append(+edinburgh_source).
:- pred seeing(-stream).
:- pred telling(-stream).
:- pred seen.
:- pred told.
:- pred get(?integer>>in_code).
:- pred get(+stream, ?integer>>in_code).
:- pred get0(?integer>>in_code).
:- pred get0(+stream, ?integer>>in_code).
:- pred put(+(character_spec \/ listed_text)).
:- pred put(+stream, +(character_spec \/ listed_text)).
:- pred skip(+(character_spec \/ listed_text)).
:- pred skip(+stream, +(character_spec \/ listed_text)).

% The terminal

:- pred get_single_char(?integer>>in_code).
:- pred ttyflush.
:- pred tty_size(-integer, -integer).
:- pred tty_goto(+integer, +integer).
:- pred tty_put(+any_text, +integer).
:- pred tty_get_capability(+atom, +oneof([string, number, bool]), -unknown).
:- pred prompt(-atom, +atomic).
:- pred prompt1(+any_text).
:- pred protocol(+file_spec).
:- pred protocola(+file_spec).
:- pred protocolling(-atom).
:- pred noprotocol.
