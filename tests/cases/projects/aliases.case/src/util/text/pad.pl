:- module(pad, [pad/1]).
:- pred pad(integer).
pad(_).
