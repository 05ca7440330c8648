:- module(assoc, []).

:- reexport(swi(assoc)).
