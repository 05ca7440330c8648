:- module(rdf_library, []).

:- pred rdf_attach_library(+term).
:- pred rdf_load_library(+term).
:- pred rdf_load_library(+term, +options(unknown)).
:- pred rdf_list_library.
:- pred rdf_list_library(+term).
:- pred rdf_list_library(+term, +options(unknown)).
:- pred rdf_library_index(?unknown, ?compound).
:- pred rdf_library_source(+term, -compound).
:- pred rdf_current_manifest(-atom).
