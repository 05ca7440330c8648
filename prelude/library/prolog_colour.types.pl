:- module(prolog_colour, []).

% The closure is given the class of a fragment, its start and its length.
:- pred prolog_colourise_stream(+stream, ?term, pred(+unknown, +integer, +integer)).
:- pred prolog_colourise_stream(+stream, ?term, pred(+unknown, +integer, +integer), +options(unknown)).
:- pred prolog_colourise_term(+stream, ?term, pred(+unknown, +integer, +integer), +options(unknown)).
:- pred prolog_colourise_query(+any_text, ?term, pred(+unknown, +integer, +integer)).
:- pred syntax_colour(?unknown, ?list(unknown)).
