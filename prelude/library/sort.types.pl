:- module(sort, []).

:- pred predsort(pred(-order, +T, +T), +list(T), -list(T)).
:- runs(predsort(:, [?], -)).
:- pred locale_sort(+list(T), -list(T)).
:- runs(locale_sort([?], -) is det).
:- runs(locale_sort(-, -)).

:- pure([predsort/3]).
