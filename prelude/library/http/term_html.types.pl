:- module(term_html, []).

:- pred term(?term, +options(unknown))// .
