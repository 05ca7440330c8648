% A source is a list of characters, file(Path) or stream(Stream).

:- module(sgml, []).

:- pred load_html(+term, -list(unknown), +list(term)).
:- pred load_xml(+term, -list(unknown), +list(term)).
