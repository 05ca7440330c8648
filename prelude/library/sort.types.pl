:- module(sort, []).

:- pred predsort(pred(-order, +T, +T), +list(T), -list(T)).
:- pred locale_sort(+list(T), -list(T)).
