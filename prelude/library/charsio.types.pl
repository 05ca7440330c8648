% In spite of the names, the text here is a list of codes.

:- module(charsio, []).

:- pred format_to_chars(+format_text, +term, -codes).
:- roles(format_to_chars(format, arguments, _)).
:- runs(format_to_chars(++, @, --) is det).
:- pred format_to_chars(+format_text, +term, -codes, ?codes).
:- roles(format_to_chars(format, arguments, _, _)).
:- runs(format_to_chars(++, @, ?, ?) is det).

:- pred write_to_chars(?term, -codes).
:- runs(write_to_chars(@, --) is det).
:- pred write_to_chars(?term, -codes, ?codes).
:- runs(write_to_chars(@, ?, ?) is det).
:- pred atom_to_chars(?term, -codes).
:- roles(atom_to_chars(_, loose)).
:- runs(atom_to_chars(?, --) is det).
:- pred atom_to_chars(?term, -codes, ?codes).
:- runs(atom_to_chars(?, ?, ?) is det).
:- pred number_to_chars(?term, -codes).
:- roles(number_to_chars(_, loose)).
:- runs(number_to_chars(?, --) is det).
:- pred number_to_chars(?term, -codes, ?codes).
:- runs(number_to_chars(?, ?, ?) is det).

:- pred read_from_chars(+any_text, -unknown).
:- runs(read_from_chars(?, ?)).
:- pred read_term_from_chars(+any_text, -unknown, +list(read_option)).
:- runs(read_term_from_chars(?, ?, +)).
:- pred open_chars_stream(+any_text, -stream_handle).
:- runs(open_chars_stream(++, --) is det).

:- pred with_output_to_chars(goal, -codes).
:- control(with_output_to_chars(G, _), once(G)).
:- runs(with_output_to_chars(?, --) is det).
:- pred with_output_to_chars(goal, -codes, ?codes).
:- control(with_output_to_chars(G, _, _), once(G)).
:- runs(with_output_to_chars(?, ?, ?) is det).
:- pred with_output_to_chars(goal, -stream_handle, -codes, ?codes).
:- control(with_output_to_chars(G, Stream, _, _), (Stream, once(G))).
:- runs(with_output_to_chars(?, --, ?, ?) is det).
