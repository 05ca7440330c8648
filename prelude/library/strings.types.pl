:- module(strings, []).

:- type dedent_option ---> tab(integer) ; chars(any_text).
:- extensible(dedent_option/0).

:- pred string_lines(?any_text>>string, ?list(any_text)>>list(string)).
:- pred dedent_lines(+any_text, -string, +options(dedent_option)).
:- pred indent_lines(+any_text, +any_text, -string).
:- pred indent_lines(pred(+string), +any_text, +any_text, -string).
:- pred interpolate_string(+(any_text \/ compound(atom:any_text)), -string, +list(compound(atom = term)), +list(unknown)).

% The quasi quotation's parser.
:- pred string(+term, +list(unknown), +list(unknown), -unknown).
