:- module(prolog_pretty_print, []).

:- pred print_term(?term, +options(unknown)).
