:- module(pengines_io, []).

:- pred pengine_write(+term).
:- pred pengine_writeq(+term).
:- pred pengine_writeln(+term).
:- pred pengine_print(+term).
:- pred pengine_display(+term).
:- pred pengine_write_canonical(+term).
:- pred pengine_write_term(+term, +options(unknown)).
:- pred pengine_portray_clause(+term).
:- pred pengine_nl.
:- pred pengine_tab(+evaluable).
:- pred pengine_flush_output.
:- pred pengine_listing.
:- pred pengine_listing(+term).

:- pred pengine_format(+text).
:- roles(pengine_format(format)).
:- pred pengine_format(+text, ?term).
:- roles(pengine_format(format, arguments)).

:- pred pengine_read(-unknown).
:- pred pengine_read_line_to_string(+stream, -unknown).
:- pred pengine_read_line_to_codes(+stream, -unknown).

:- pred pengine_io_predicate(?callable).
:- pred pengine_io_goal_expansion(+term, -callable).
:- pred pengine_bind_io_to_html(+atom).
:- pred message_lines_to_html(+list(term), +list(term), -string).
