:- module(rdf, []).

:- pred load_rdf(+term, -list(compound)).
:- pred load_rdf(+term, -list(compound), +(options(unknown) \/ compound(atom:unknown))).
:- pred xml_to_rdf(+term, -list(compound), +term).
:- pred process_rdf(+term, pred(+list(compound), +unknown), +(options(unknown) \/ compound(atom:unknown))).
