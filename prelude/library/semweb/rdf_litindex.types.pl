:- module(rdf_litindex, []).

:- pred rdf_find_literal(+term, -unknown).
:- pred rdf_find_literals(+term, -list(unknown)).
:- pred rdf_token_expansions(+term, -list(unknown)).
:- pred rdf_tokenize_literal(+term, -list(unknown)).
:- pred rdf_stopgap_token(?atomic).
:- pred rdf_literal_index(+atom, -unknown).
:- pred rdf_delete_literal_index(+atom).
:- pred rdf_set_literal_index_option(+term).
