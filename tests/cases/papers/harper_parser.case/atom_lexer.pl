:- module(atom_lexer, [next/1]).
:- type symbol == atom.
:- pred next(symbol).
next(word).
