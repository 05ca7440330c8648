:- module(main, [go/0]).
:- op(700, xfx, owns).
:- include(decls).
:- include('parts/body.pl').
go :- ann owns 3.
go :- ann owns many.  %~ error type-mismatch
local.
