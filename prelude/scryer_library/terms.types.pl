:- module(terms, []).

:- pred numbervars(?term, +integer, -integer).
:- runs(numbervars(--, ++, --) is det).

:- pure([numbervars/3]).
