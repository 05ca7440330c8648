:- module(when, []).

:- reexport(swi(when)).
