:- module(ansi_term, []).

:- pred ansi_format(+(callable \/ list(callable)), +format_text, +term).
:- roles(ansi_format(_, format, arguments)).

:- pred ansi_get_color(+(integer \/ oneof([foreground, background])), -compound(rgb(integer, integer, integer))).
:- pred ansi_hyperlink(+stream, +term).
:- pred ansi_hyperlink(+stream, +term, +term).
