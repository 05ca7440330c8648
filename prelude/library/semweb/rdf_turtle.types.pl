:- module(rdf_turtle, []).

:- pred rdf_read_turtle(+term, -list(compound), +options(unknown)).
:- pred rdf_load_turtle(+term, -list(compound), +options(unknown)).
:- pred rdf_process_turtle(+term, pred(+list(compound), +unknown), +options(unknown)).
