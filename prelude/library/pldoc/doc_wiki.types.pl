:- module(pldoc_wiki, []).

:- pred wiki_codes_to_dom(+codes, +list(term), -unknown).
:- pred wiki_lines_to_dom(+list(term), +list(term), -unknown).
:- pred indented_lines(+codes, +list(term), -list(unknown)).
:- pred summary_from_lines(+list(term), -codes).
:- pred strip_leading_par(+term, -unknown).
