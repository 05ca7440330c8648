:- module(turtle, []).
:- reexport(library(semweb/rdf_turtle)).
:- reexport(library(semweb/rdf_turtle_write)).
