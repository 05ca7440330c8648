:- module(odds, []).
:- dynamic begun/1.

user:term_expansion((:- begin_odds), []) :- prolog_load_context(source, File), assertz(begun(File)).
user:term_expansion(In, Out) :- prolog_load_context(source, File), begun(File), Out = odds(In).
