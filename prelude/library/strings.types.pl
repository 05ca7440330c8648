:- module(strings, []).

:- type dedent_option ---> tab(integer) ; chars(any_text).
:- extensible(dedent_option/0).

:- pred string_lines(?any_text>>string, ?list(any_text)>>list(string)).
:- runs(string_lines(++, --) is det).
:- runs(string_lines(--, ++) is det).
:- pred dedent_lines(+any_text, -string, +options(dedent_option)).
:- roles(dedent_lines(_, loose, loose)).
:- runs(dedent_lines(++, --, ?)).
:- pred indent_lines(+any_text, +any_text, -string).
:- roles(indent_lines(loose, _, _)).
:- runs(indent_lines(++, ++, --) is det).
:- runs(indent_lines(?, ++, --)).
:- pred indent_lines(pred(+string), +any_text, +any_text, -string).
:- pred interpolate_string(+(any_text \/ compound(atom:any_text)), -string, +list(compound(atom = term)), +list(unknown)).

% The quasi quotation's parser.
:- pred string(+term, +list(unknown), +list(unknown), -unknown).

:- pure([string_lines/2, dedent_lines/3, indent_lines/3]).
