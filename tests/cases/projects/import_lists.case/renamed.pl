:- module(renamed, []).
:- reexport(lib, [a/1 as first]).
