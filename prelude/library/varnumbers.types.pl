:- module(varnumbers, []).

:- pred numbervars(?unknown).
:- roles(numbervars(changed)).
:- pred varnumbers(?term, -unknown).
:- pred varnumbers(?term, +integer, -unknown).
:- pred varnumbers_names(?term, -unknown, -list(compound(unknown = unknown))).
:- pred max_var_number(?term, +integer, -integer).
