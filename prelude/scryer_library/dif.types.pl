:- module(dif, []).

:- reexport(swi(dif)).
