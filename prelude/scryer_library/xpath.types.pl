:- module(xpath, []).

:- reexport(swi(xpath)).
