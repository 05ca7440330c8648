% In spite of the names, the text here is a list of codes.

:- module(charsio, []).

:- pred format_to_chars(+format_text, +term, -codes).
:- roles(format_to_chars(format, arguments, _)).
:- pred format_to_chars(+format_text, +term, -codes, ?codes).
:- roles(format_to_chars(format, arguments, _, _)).

:- pred write_to_chars(?term, -codes).
:- pred write_to_chars(?term, -codes, ?codes).
:- pred atom_to_chars(?term, -codes).
:- pred atom_to_chars(?term, -codes, ?codes).
:- pred number_to_chars(?term, -codes).
:- pred number_to_chars(?term, -codes, ?codes).

:- pred read_from_chars(+any_text, -unknown).
:- pred read_term_from_chars(+any_text, -unknown, +list(read_option)).
:- pred open_chars_stream(+any_text, -stream_handle).

:- pred with_output_to_chars(goal, -codes).
:- control(with_output_to_chars(G, _), once(G)).
:- pred with_output_to_chars(goal, -codes, ?codes).
:- control(with_output_to_chars(G, _, _), once(G)).
:- pred with_output_to_chars(goal, -stream_handle, -codes, ?codes).
:- control(with_output_to_chars(G, Stream, _, _), (Stream, once(G))).
