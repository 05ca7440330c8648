:- module(varnumbers, []).

:- pred numbervars(?unknown).
:- roles(numbervars(changed)).
:- runs(numbervars(--) is det).
:- pred varnumbers(?term, -unknown).
:- runs(varnumbers(?, ?) is det).
:- pred varnumbers(?term, +integer, -unknown).
:- roles(varnumbers(_, loose, _)).
:- runs(varnumbers(?, ++, ?) is det).
:- pred varnumbers_names(?term, -unknown, -list(compound(unknown = unknown))).
:- runs(varnumbers_names(?, ?, -) is det).
:- pred max_var_number(?term, +integer, -integer).
:- roles(max_var_number(_, loose, _)).
:- runs(max_var_number(@, ?, ?)).

:- pure([numbervars/1, varnumbers/2, varnumbers/3, varnumbers_names/3, max_var_number/3]).
