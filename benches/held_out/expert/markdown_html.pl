% Renders a subset of Markdown to HTML with a generated table of contents.

:- use_module(library(dcg/basics)).
:- use_module(library(http/html_write)).

document([ "# Field notes",
           "Birds seen *near* the",
           "old mill & pond.",
           "",
           "## Morning list",
           "- two `herons`",
           "- a [wren](wren.html)"
         ]).

classify(String, Line) :-
    string_codes(String, Codes),
    once(phrase(line(Line), Codes)).

line(blank) --> blanks, eos.
line(heading(Level, Text)) -->
    hashes(0, Level), " ", { Level > 0 }, remainder(Text).
line(item(Text)) --> "- ", remainder(Text).
line(text(Text)) --> remainder(Text).

hashes(N0, N) --> "#", !, { N1 is N0 + 1 }, hashes(N1, N).
hashes(N, N) --> [].

blocks([]) --> eos, !.
blocks(Bs) --> [blank], !, blocks(Bs).
blocks([B|Bs]) --> block(B), !, blocks(Bs).

block(Element) -->
    [heading(Level, Codes)],
    { atom_concat(h, Level, Tag),
      slug(Codes, Id),
      inline(Codes, Content),
      Element =.. [Tag, id(Id), Content]
    }.
block(ul([I|Is])) --> item(I), items(Is).
block(p(Content)) -->
    [text(First)], continuation(First, Codes),
    { inline(Codes, Content) }.

item(li(Content)) --> [item(Codes)], { inline(Codes, Content) }.

items([I|Is]) --> item(I), !, items(Is).
items([]) --> [].

continuation(Cs0, Cs) -->
    [text(More)], !,
    { append([Cs0, ` `, More], Cs1) },
    continuation(Cs1, Cs).
continuation(Cs, Cs) --> [].

inline(Codes, Content) :-
    phrase(spans(Content), Codes).

spans([S|Ss]) --> span(S), !, spans(Ss).
spans([]) --> [].

span(em(T)) --> "*", upto(`*`, T), "*".
span(code(T)) --> "`", upto([0'`], T), "`".
span(a(href(Url), T)) --> "[", upto(`]`, T), "](", upto(`)`, Url), ")".
span(T) --> upto([0'*, 0'`, 0'[], T).

upto(Stops, Text) -->
    string_without(Stops, [C|Cs]),
    { string_codes(Text, [C|Cs]) }.

slug(Codes, Slug) :-
    string_codes(Title, Codes),
    string_lower(Title, Lower),
    split_string(Lower, " ", "", Words),
    atomic_list_concat(Words, -, Slug).

toc([]) --> [].
toc([Line|Lines]) -->
    (   { Line = heading(_, Codes) }
    ->  { slug(Codes, Id), inline(Codes, Label) },
        html(li(a(href('#'+Id), Label)))
    ;   []
    ),
    toc(Lines).

main :-
    document(Strings),
    maplist(classify, Strings, Lines),
    phrase(blocks(Blocks), Lines),
    once(phrase(html([nav(ol(\toc(Lines))), article(Blocks)]), Tokens)),
    print_html(Tokens),
    nl.
