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
:- runs(open(++, ++, --) is det).
:- pred open(+open_source, +open_mode, ?stream, +options(open_option)).
:- runs(open(++, ++, --, @+) is det).
:- pred close(+stream, +options(close_option)).
:- runs(close(++, @+) is det).
:- pred open_null_stream(?stream>>stream_handle).
:- runs(open_null_stream(--) is det).
:- pred open_string(+text, ?stream>>stream_handle).
:- runs(open_string(++, --) is det).
:- pred open_resource(+term, -stream).
:- runs(open_resource(?, --)).
:- pred open_resource(+term, -stream, +list).
:- runs(open_resource(?, --, ?)).
:- pred is_stream(+term).
:- runs(is_stream(@) is semidet).
:- pred stream_pair(?stream, ?stream, ?stream).
:- runs(stream_pair(++, ?, ?) is det).
:- runs(stream_pair(--, ++, ++) is det).
:- pred set_prolog_IO(+stream, +stream, +stream).
:- runs(set_prolog_IO(++, ++, ++) is det).
:- pred set_system_IO(+stream, +stream, +stream).
:- runs(set_system_IO(++, ++, ++) is det).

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
    ;   tty(boolean)
    ;   unicode_atoms(atom).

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
    ;   tty(option_boolean)
    ;   unicode_atoms(atom).

:- pred set_stream(+stream, +stream_setting).
:- runs(set_stream(++, ++)).

% Positions

:- type position_field == oneof([char_count, line_count, line_position, byte_count]).

:- pred stream_position_data(?position_field, +stream_position, -integer).
:- roles(stream_position_data(_, loose, _)).
:- runs(stream_position_data(++, +, ?) is det).
:- runs(stream_position_data(--, +, ?) is multi).
:- pred seek(+stream, +integer, +oneof([bof, current, eof]), -integer).
:- runs(seek(++, ++, ++, --) is det).
:- pred set_end_of_stream(+stream).
:- runs(set_end_of_stream(++) is det).
:- pred byte_count(+stream, -integer).
:- runs(byte_count(++, --) is det).
:- pred character_count(+stream, -integer).
:- runs(character_count(++, --) is det).
:- pred line_count(+stream, -integer).
:- runs(line_count(++, --) is det).
:- pred line_position(+stream, -integer).
:- runs(line_position(++, --) is det).

% Characters

% These take a character, however it is written, or end_of_file.
:- pred peek_code(?any_text>>in_code).
:- runs(peek_code(--) is det).
:- pred peek_code(+stream, ?any_text>>in_code).
:- runs(peek_code(++, --) is det).
:- pred peek_byte(?any_text>>in_byte).
:- runs(peek_byte(--) is det).
:- pred peek_byte(+stream, ?any_text>>in_byte).
:- runs(peek_byte(++, --) is det).
:- pred peek_char(?any_text>>char).
:- runs(peek_char(--) is det).
:- pred peek_char(+stream, ?any_text>>char).
:- runs(peek_char(++, --) is det).

:- pred put_char(+character_spec).
:- roles(put_char(loose)).
:- runs(put_char(++) is det).
:- pred put_char(+stream, +character_spec).
:- roles(put_char(_, loose)).
:- runs(put_char(++, ++) is det).
:- pred put_code(+character_spec).
:- roles(put_code(loose)).
:- runs(put_code(++) is det).
:- pred put_code(+stream, +character_spec).
:- roles(put_code(_, loose)).
:- runs(put_code(++, ++) is det).
:- pred put_byte(+character_spec).
:- runs(put_byte(++) is det).
:- pred put_byte(+stream, +character_spec).
:- runs(put_byte(++, ++) is det).
:- pred tab(+evaluable).
:- runs(tab(++) is det).
:- pred tab(+stream, +evaluable).
:- runs(tab(++, ++) is det).

:- pred peek_string(+stream, +integer, ?atomic>>string).
:- runs(peek_string(++, ++, --) is det).
:- pred read_string(+stream, ?integer>>nonneg, ?atomic>>string).
:- runs(read_string(++, ?, --) is det).
:- pred read_string(+stream, +text, +text, ?integer>>in_code, ?atomic>>string).
:- runs(read_string(++, ++, ++, --, --) is det).
:- pred read_pending_codes(+stream, -list(integer), ?unknown).
:- roles(read_pending_codes(_, loose, loose)).
:- runs(read_pending_codes(++, ?, ?) is det).
:- pred read_pending_chars(+stream, -list(char), ?unknown).
:- roles(read_pending_chars(_, loose, loose)).
:- runs(read_pending_chars(++, ?, ?) is det).
:- pred fill_buffer(+stream).
:- runs(fill_buffer(++) is det).
:- pred copy_stream_data(+stream, +stream).
:- runs(copy_stream_data(++, ++) is det).
:- pred copy_stream_data(+stream, +stream, +integer).
:- runs(copy_stream_data(++, ++, ++) is det).
:- pred wait_for_input(+list(T), -list(T), +seconds_or_infinite).
:- runs(wait_for_input(++, --, ++) is det).

% Edinburgh input and output

:- type edinburgh_source == stream \/ open_source.

:- pred see(+edinburgh_source).
:- runs(see(++) is det).
:- pred tell(+edinburgh_source).
:- runs(tell(++) is det).
:- pred append(+edinburgh_source).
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
:- pred get(+stream, ?integer>>in_code).
:- runs(get(++, --) is det).
:- pred get0(?integer>>in_code).
:- runs(get0(--) is det).
:- pred get0(+stream, ?integer>>in_code).
:- runs(get0(++, --) is det).
:- pred put(+(character_spec \/ listed_text)).
:- runs(put(++) is det).
:- pred put(+stream, +(character_spec \/ listed_text)).
:- runs(put(++, ++) is det).
:- pred skip(+(character_spec \/ listed_text)).
:- runs(skip(++) is det).
:- pred skip(+stream, +(character_spec \/ listed_text)).
:- runs(skip(++, ++) is det).

% The terminal

:- pred get_single_char(?integer>>in_code).
:- runs(get_single_char(--) is det).
:- pred ttyflush.
:- runs(ttyflush is det).
:- pred tty_size(-integer, -integer).
:- runs(tty_size(--, --) is det).
:- pred tty_goto(+integer, +integer).
:- runs(tty_goto(++, ++) is det).
:- pred tty_put(+any_text, +integer).
:- runs(tty_put(++, ++) is det).
:- pred tty_get_capability(+atom, +oneof([string, number, bool]), -unknown).
:- runs(tty_get_capability(++, ++, --)).
:- pred prompt(-atom, +atomic).
:- runs(prompt(--, --) is det).
:- pred prompt1(+any_text).
:- runs(prompt1(++) is det).
:- pred protocol(+file_spec).
:- runs(protocol(++) is det).
:- pred protocola(+file_spec).
:- runs(protocola(++) is det).
:- pred protocolling(-atom).
:- runs(protocolling(--) is semidet).
:- pred noprotocol.
:- runs(noprotocol is det).

:- pure([stream_position_data/3]).
