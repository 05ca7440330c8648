:- module(shlib, []).

:- pred load_foreign_library(+file_spec).
:- roles(load_foreign_library(loaded)).
:- pred load_foreign_library(+file_spec, +term).
:- roles(load_foreign_library(loaded, _)).
:- pred unload_foreign_library(+file_spec).
:- pred unload_foreign_library(+file_spec, +atom).
:- pred current_foreign_library(?unknown, ?list(unknown)).
:- pred reload_foreign_libraries.
