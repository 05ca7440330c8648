:- module(ids, [show/1]).
:- type id ---> id(integer).
:- opaque id/0.
:- pred show(id).
show(id(N)) :- print(N).
