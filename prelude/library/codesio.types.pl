:- module(codesio, []).

:- pred format_to_codes(+format_text, +term, -codes).
:- roles(format_to_codes(format, arguments, _)).
:- runs(format_to_codes(++, @, --) is det).
:- pred format_to_codes(+format_text, +term, -codes, ?codes).
:- roles(format_to_codes(format, arguments, _, _)).
:- runs(format_to_codes(++, @, ?, ?) is det).

:- pred write_to_codes(?term, -codes).
:- runs(write_to_codes(@, --) is det).
:- pred write_to_codes(?term, -codes, ?codes).
:- runs(write_to_codes(@, ?, ?) is det).
:- pred write_term_to_codes(?term, -codes, +list(write_option)).
:- runs(write_term_to_codes(@, --, @+) is det).
:- pred write_term_to_codes(?term, -codes, ?codes, +list(write_option)).
:- runs(write_term_to_codes(@, ?, ?, @+) is det).

:- pred read_from_codes(+any_text, -unknown).
:- runs(read_from_codes(?, ?)).
:- pred read_term_from_codes(+any_text, -unknown, +list(read_option)).
:- runs(read_term_from_codes(?, ?, +)).
:- pred open_codes_stream(+any_text, -stream_handle).
:- runs(open_codes_stream(++, --) is det).

:- pred with_output_to_codes(goal, -codes).
:- control(with_output_to_codes(G, _), once(G)).
:- runs(with_output_to_codes(?, --) is det).
:- pred with_output_to_codes(goal, -codes, ?codes).
:- control(with_output_to_codes(G, _, _), once(G)).
:- runs(with_output_to_codes(?, ?, ?) is det).
:- pred with_output_to_codes(goal, -stream_handle, -codes, ?codes).
:- control(with_output_to_codes(G, Stream, _, _), (Stream, once(G))).
:- runs(with_output_to_codes(?, --, ?, ?) is det).
