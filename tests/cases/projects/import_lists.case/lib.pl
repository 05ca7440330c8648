:- module(lib, [a/1, b/1, c//1]).
:- type unit ---> m ; kg.
:- pred a(integer).
a(1).
:- pred b(unit).
b(m).
:- pred c(integer)// .
c(1) --> [].
:- pred hidden(integer).
hidden(1).
