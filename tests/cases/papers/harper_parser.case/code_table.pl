:- module(code_table, [enter/1, fresh/1]).
:- type symbol == integer.
:- pred enter(symbol), fresh(symbol).
enter(_).
fresh(0).
