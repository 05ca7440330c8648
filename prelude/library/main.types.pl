:- module(prolog_main, []).

:- type main_arguments == list(atomic) \/ compound(atom:list(atomic)).

:- pred main.
:- pred argv_options(+main_arguments, -list(unknown), -list(unknown)).
:- runs(argv_options(?, ?, ?)).
:- pred argv_options(+main_arguments, -list(unknown), -list(unknown), +options(unknown)).
:- runs(argv_options(?, ?, ?, ?)).
:- pred argv_usage(+callable).
:- pred cli_parse_debug_options(+list(T), -list(T)).
:- pred cli_enable_development_system.
