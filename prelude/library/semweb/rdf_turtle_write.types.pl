% The output is a file, a stream or stream(Stream).

:- module(rdf_turtle_write, []).

:- type turtle_options == options(unknown) \/ compound(atom:unknown).

:- pred rdf_save_turtle(+term, +turtle_options).
:- pred rdf_save_canonical_turtle(+term, +turtle_options).
:- pred rdf_save_trig(+term, +turtle_options).
:- pred rdf_save_canonical_trig(+term, +turtle_options).
:- pred rdf_save_ntriples(+term, +turtle_options).
