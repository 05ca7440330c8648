:- module(codesio, []).

:- pred format_to_codes(+format_text, +term, -codes).
:- roles(format_to_codes(format, arguments, _)).
:- pred format_to_codes(+format_text, +term, -codes, ?codes).
:- roles(format_to_codes(format, arguments, _, _)).

:- pred write_to_codes(?term, -codes).
:- pred write_to_codes(?term, -codes, ?codes).
:- pred write_term_to_codes(?term, -codes, +list(write_option)).
:- pred write_term_to_codes(?term, -codes, ?codes, +list(write_option)).

:- pred read_from_codes(+any_text, -unknown).
:- pred read_term_from_codes(+any_text, -unknown, +list(read_option)).
:- pred open_codes_stream(+any_text, -stream_handle).

:- pred with_output_to_codes(goal, -codes).
:- control(with_output_to_codes(G, _), once(G)).
:- pred with_output_to_codes(goal, -codes, ?codes).
:- control(with_output_to_codes(G, _, _), once(G)).
:- pred with_output_to_codes(goal, -stream_handle, -codes, ?codes).
:- control(with_output_to_codes(G, Stream, _, _), (Stream, once(G))).
