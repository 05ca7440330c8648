% Each key has a value type of its own, so an option's value is not tied to the list's element type.

:- module(swi_option, []).

:- pred option(+callable, +options(unknown)).
:- roles(option(option, options)).
:- roles(option(loose, _)).
:- runs(option(+, [?]) is semidet).
:- runs(option(+, +)).
:- pred option(+callable, +options(unknown), ?term).
:- roles(option(option, options, default)).
:- roles(option(loose, _, _)).
:- runs(option(+, ?, ?)).

:- pred select_option(+callable, +list(T), -list(T)).
:- pred select_option(+callable, +dict, -dict).
:- roles(select_option(option, options, _)).
:- roles(select_option(loose, _, _)).
:- runs(select_option(+, [?], -) is semidet).
:- runs(select_option(+, ?, ?)).
:- pred select_option(+callable, +list(T), -list(T), ?term).
:- pred select_option(+callable, +dict, -dict, ?term).
:- roles(select_option(option, options, _, default)).
:- roles(select_option(loose, loose, _, _)).
:- runs(select_option(+, ?, ?, ?)).

% Since version 10 the result is a dict if the old options are.
:- pred merge_options(+options(unknown), +list(unknown), -list(unknown)).
:- pred merge_options(+options(unknown), +options(unknown), -options(unknown)).
:- runs(merge_options(+, +, -) is det).
:- runs(merge_options(?, ?, ?)).
:- pred meta_options(pred(+atom), +(options(unknown) \/ compound(atom:unknown)), -options(unknown)).
:- runs(meta_options(:, ?, ?)).
:- pred dict_options(?dict, ?options(unknown)>>list(unknown)).
:- roles(dict_options(loose, _)).
:- runs(dict_options(?, ?)).

:- pure([option/2, option/3, select_option/3, select_option/4, merge_options/3, dict_options/2]).
