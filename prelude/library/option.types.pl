% Each key has a value type of its own, so an option's value is not tied to the list's element type.

:- module(swi_option, []).

:- pred option(+callable, +options(unknown)).
:- pred option(+callable, +options(unknown), ?term).

:- pred select_option(+callable, +list(T), -list(T)).
:- pred select_option(+callable, +dict, -dict).
:- pred select_option(+callable, +list(T), -list(T), ?term).
:- pred select_option(+callable, +dict, -dict, ?term).

:- pred merge_options(+options(unknown), +options(unknown), -list(unknown)).
:- pred meta_options(pred(+atom), +(options(unknown) \/ compound(atom:unknown)), -options(unknown)).
:- pred dict_options(?dict, ?options(unknown)>>list(unknown)).
