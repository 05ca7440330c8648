:- module(rdf_write, []).

:- pred rdf_write_xml(+stream, +list(compound(rdf(term, term, term)))).
