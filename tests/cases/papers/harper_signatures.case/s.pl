:- module(s, [f/1]).
:- type t == integer.
:- type u == pred(t, t).
:- pred f(u).
f(=).
