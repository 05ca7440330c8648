:- module(prolog_edit, []).

:- pred edit.
:- pred edit(?term).
