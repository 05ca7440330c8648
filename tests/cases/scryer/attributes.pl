% args: --dialect scryer
% attribute/1 generates put_atts/2 and get_atts/2 for just those attributes.
:- module(colours, [colour/2]).
:- use_module(library(atts)).

:- attribute colour/1, fixed/0.

colour(Var, Colour) :-
    (   get_atts(Var, colour(Known))
    ->  Colour = Known
    ;   put_atts(Var, [colour(Colour), -fixed])
    ).

verify_attributes(Var, _, []) :- get_atts(Var, -fixed).

misspelt(Var) :- put_atts(Var, color(red)).                         %~ error type-mismatch
