:- module(assoc, []).

:- reexport(swi(assoc)).

% Unlike SWI-Prolog's, these make up a list or a tree where they are given none.
:- pred list_to_assoc(+list(pair(K, V)), -assoc(K, V)).
:- runs(list_to_assoc(++, --) is det).
:- runs(list_to_assoc(-, -)).
:- pred get_assoc(-K, +assoc(K, V), -V, -assoc(K, V), +V).
:- runs(get_assoc(?, -, ?, -, ?)).
:- pred put_assoc(+K, +assoc(K, V), +V, -assoc(K, V)).
:- runs(put_assoc(++, ++, ++, --) is det).
:- runs(put_assoc(?, -, ?, -)).
:- pred map_assoc(pred(+V), +assoc(_, V)).
:- runs(map_assoc(:, -)).
:- pred map_assoc(pred(+A, -B), +assoc(K, A), -assoc(K, B)).
:- runs(map_assoc(:, -, -)).
