:- module(ordsets, []).

:- reexport(swi(ordsets)).
