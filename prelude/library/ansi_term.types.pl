:- module(ansi_term, []).

:- pred ansi_format(+(callable \/ list(callable)), +format_text, +term).
:- roles(ansi_format(_, format, arguments)).
:- roles(ansi_format(loose, _, _)).
:- runs(ansi_format(?, ++, @) is det).
:- pred ansi_format(+stream, +(callable \/ list(callable)), +format_text, +term).
:- roles(ansi_format(_, _, format, arguments)).
:- roles(ansi_format(_, loose, _, _)).
:- runs(ansi_format(++, ?, ++, @) is det).

:- pred ansi_get_color(+(integer \/ oneof([foreground, background])), -compound(rgb(integer, integer, integer))).
:- pred ansi_hyperlink(+stream, +term).
:- runs(ansi_hyperlink(++, ?) is det).
:- pred ansi_hyperlink(+stream, +term, +term).
:- runs(ansi_hyperlink(++, ?, ?) is det).
