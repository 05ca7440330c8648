:- module(rdf_ntriples, []).

:- pred rdf_read_ntriples(+term, -list(compound), +options(unknown)).
:- pred rdf_read_nquads(+term, -list(compound), +options(unknown)).
:- pred rdf_process_ntriples(+term, pred(+list(compound), +unknown), +options(unknown)).

% Each gives end_of_file at the end.
:- pred read_ntriple(+stream, -callable).
:- pred read_nquad(+stream, -callable).
:- pred read_ntuple(+stream, -callable).
