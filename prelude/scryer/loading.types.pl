% Modules and loading.

:- type predicate_indicator == compound(atom/integer) \/ compound(atom:predicate_indicator)
                            \/ compound(compound(atom:atom)/integer).

:- pred use_module(+file_spec).
:- roles(use_module(loaded)).
:- pred use_module(+file_spec, +list(compound)).
:- roles(use_module(loaded, _)).
:- pred consult(+atom).
:- roles(consult(loaded)).

:- pred current_module(+atom).
:- pred prolog_load_context(?atom, ?unknown).
:- pred predicate_property(+callable, ?callable).
:- roles(predicate_property(probed, _)).

:- pred strip_module(?term, ?unknown, -unknown).
:- pred expand_goal(?term, ?atom, -unknown).
:- pred expand_term(?term, -unknown).
