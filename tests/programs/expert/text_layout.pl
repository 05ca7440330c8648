% Fills paragraphs and draws boxes, under a list of options.

:- module(text_layout, [main/0, layout/3]).
:- use_module(library(option)).
:- use_module(library(record)).
:- use_module(library(error)).

:- record style(width:positive_integer=30, align:oneof([left, right, centre])=left, border:boolean=false).

layout(Text, Lines, Options) :-
    must_be(list, Options),
    select_option(indent(Indent), Options, Fields, 0),
    make_style(Fields, Style0),
    style_width(Style0, Full),
    Width is Full - Indent,
    set_width_of_style(Width, Style0, Style),
    split_string(Text, " \n", " ", Parts),
    exclude(==(""), Parts, Words),
    fill(Words, Width, Rows),
    maplist(render(Style), Rows, Body),
    framed(Style, Body, Framed),
    spaces(Indent, Margin),
    maplist(string_concat(Margin), Framed, Lines).

fill([], _, []).
fill([Word|Words], Width, [[Word|Row]|Rows]) :-
    string_length(Word, Used),
    take_row(Words, Used, Width, Row, Rest),
    fill(Rest, Width, Rows).

take_row([Word|Words], Used0, Width, [Word|Row], Rest) :-
    string_length(Word, Length),
    Used is Used0 + 1 + Length,
    Used =< Width,
    !,
    take_row(Words, Used, Width, Row, Rest).
take_row(Words, _, _, [], Words).

render(Style, Row, Line) :-
    atomic_list_concat(Row, ' ', Text),
    atom_length(Text, Length),
    style_width(Style, Width),
    style_align(Style, Align),
    Slack is Width - Length,
    padding(Align, Slack, Before, After),
    maplist(spaces, [Before, After], [Left, Right]),
    format(string(Line), "~s~a~s", [Left, Text, Right]).

padding(left, Slack, 0, Slack).
padding(right, Slack, Slack, 0).
padding(centre, Slack, Before, After) :-
    Before is Slack // 2,
    After is Slack - Before.

spaces(Count, String) :-
    repeated(0' , Count, String).

repeated(Code, Count, String) :-
    length(Codes, Count),
    maplist(=(Code), Codes),
    string_codes(String, Codes).

framed(Style, Body, Lines) :-
    style_border(Style, true),
    !,
    style_width(Style, Width),
    repeated(0'-, Width, Rule),
    between_marks("+", Rule, Edge),
    maplist(between_marks("|"), Body, Middle),
    append([[Edge], Middle, [Edge]], Lines).
framed(_, Lines, Lines).

between_marks(Mark, Text, Line) :-
    atomics_to_string([Mark, Text, Mark], Line).

show(Text, Options) :-
    option(title(Title), Options, untitled),
    select_option(title(_), Options, Rest, _),
    layout(Text, Lines, Rest),
    length(Lines, Count),
    format("~w (~d lines)~n", [Title, Count]),
    forall(member(Line, Lines), writeln(Line)).

main :-
    Text = "A goal either succeeds or fails, unless it raises an error or runs for ever.",
    show(Text, [width(24), indent(2)]),
    show(Text, [title(boxed), align(centre), border(true)]),
    show(Text, [title(ragged), width(40), align(right)]).
