:- module(atom_table, [enter/1, fresh/1]).
:- type symbol == atom.
:- pred enter(symbol), fresh(symbol).
enter(_).
fresh(name).
