:- module(clpb, []).

:- reexport(swi(clpb)).
