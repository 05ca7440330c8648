:- module(tabling, []).

:- pred abolish_all_tables.
