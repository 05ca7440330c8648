:- module(ids, [fresh/1, show/1, box/2]).
:- type id == integer.
:- opaque id/0.
:- type box(T) ---> box(T) ; nothing.
:- opaque box/1.
:- pred fresh(id).
fresh(1).
:- pred show(id).
show(I) :- J is I + 1, print(J).
:- pred box(T, box(T)).
box(X, box(X)).
