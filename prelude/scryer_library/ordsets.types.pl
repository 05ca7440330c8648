:- module(ordsets, []).

:- reexport(swi(ordsets)).

% Unlike SWI-Prolog's, these make up a set where they are given none.
:- pred ord_union(+list(list(T)), -list(T)).
:- roles(ord_union(loose, loose)).
:- runs(ord_union(++, --) is det).
:- runs(ord_union(-, ?)).
:- pred ord_union(+list(T), +list(T), -list(T)).
:- roles(ord_union(_, loose, loose)).
:- runs(ord_union(++, ++, --) is det).
:- runs(ord_union(-, ?, ?)).
