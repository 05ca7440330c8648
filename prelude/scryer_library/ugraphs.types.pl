:- module(ugraphs, []).

:- reexport(swi(ugraphs)).
