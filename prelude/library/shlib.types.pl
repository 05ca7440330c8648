:- module(shlib, []).

:- pred load_foreign_library(+file_spec).
:- roles(load_foreign_library(loaded)).
:- runs(load_foreign_library(@+) is det).
:- pred load_foreign_library(+file_spec, +term).
:- roles(load_foreign_library(loaded, _)).
:- runs(load_foreign_library(@+, @) is det).
:- pred unload_foreign_library(+file_spec).
:- pred unload_foreign_library(+file_spec, +atom).
:- pred current_foreign_library(?unknown, ?list(unknown)).
:- pred reload_foreign_libraries.
