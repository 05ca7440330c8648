% The store of library(semweb/rdf_db), with literals written Value^^Type and Text@Language.
% Numbers, strings, booleans and dates are accepted for literals, so an object may be any term.

:- module(rdf11, []).
:- reexport(library(semweb/rdf_db),
            except([ rdf/3, rdf/4, rdf_has/3, rdf_has/4, rdf_reachable/3, rdf_reachable/5,
                     rdf_assert/3, rdf_assert/4, rdf_retractall/3, rdf_retractall/4, rdf_update/4,
                     rdf_update/5, rdf_subject/1, rdf_node/1, rdf_bnode/1, rdf_is_literal/1,
                     rdf_is_resource/1, rdf_current_literal/1, rdf_current_predicate/1,
                     rdf_literal_value/2, rdf_compare/3, rdf_estimate_complexity/4
                   ])).

:- type rdf_literal == compound(^^(unknown, atom)) \/ compound(@(unknown, atom)).
:- type rdf_term == atom \/ rdf_literal.

:- pred rdf(?rdf_resource>>atom, ?rdf_resource>>atom, ?term>>rdf_term).
:- pred rdf(?rdf_resource>>atom, ?rdf_resource>>atom, ?term>>rdf_term, ?rdf_graph>>atom).
:- pred rdf_has(?unknown, ?rdf_resource>>atom, ?term>>rdf_term).
:- pred rdf_has(?unknown, ?rdf_resource>>atom, ?term>>rdf_term, ?callable).
:- pred rdf_reachable(?unknown, +rdf_resource, ?unknown).
:- pred rdf_reachable(?unknown, +rdf_resource, ?unknown, +(integer \/ oneof([inf])), -integer).
:- runs(rdf(--, --, -) is nondet).
:- runs(rdf(--, --, -, -) is nondet).
:- runs(rdf_has(-, ?, -) is nondet).
:- runs(rdf_has(-, ?, -, ?) is nondet).

:- pred rdf_assert(+rdf_resource, +rdf_resource, +term).
:- pred rdf_assert(+rdf_resource, +rdf_resource, +term, +rdf_graph).
:- runs(rdf_assert(@+, @+, +)).
:- runs(rdf_assert(@+, @+, +, @+)).
:- pred rdf_retractall(?term, ?term, ?term).
:- pred rdf_retractall(?term, ?term, ?term, ?term).
:- pred rdf_update(?term, ?term, ?term, +compound).
:- pred rdf_update(?term, ?term, ?term, ?term, +compound).
:- pred rdf_estimate_complexity(?term, ?term, ?term, -integer).

:- pred {+callable}.
:- pred rdf_where(+callable).
:- pred rdf_default_graph(-atom).
:- pred rdf_default_graph(-atom, +rdf_resource).

:- pred rdf_subject(?rdf_resource>>atom).
:- pred rdf_predicate(?rdf_resource>>atom).
:- pred rdf_iri(?rdf_resource>>atom).
:- pred rdf_bnode(?atom).
:- pred rdf_create_bnode(-atom).
:- pred rdf_object(?term>>rdf_term).
:- pred rdf_node(?term>>rdf_term).
:- pred rdf_name(?term>>rdf_term).
:- pred rdf_term(?term>>rdf_term).
:- pred rdf_literal(?term>>rdf_literal).

:- pred rdf_is_iri(?term).
:- pred rdf_is_literal(?term).
:- pred rdf_is_name(?term).
:- pred rdf_is_subject(?term).
:- pred rdf_is_predicate(?term).
:- pred rdf_is_object(?term).
:- pred rdf_is_term(?term).

:- pred rdf_compare(-order, +term, +term).
:- pred rdf_canonical_literal(+term, -compound).
:- pred rdf_lexical_form(+term, -compound).

:- pred rdf_list(?term).
:- pred rdf_list(+rdf_resource, -list(unknown)).
:- pred rdf_length(?rdf_resource, ?integer).
:- pred rdf_member(?unknown, ?rdf_resource).
:- pred rdf_nextto(?unknown, ?unknown).
:- pred rdf_nextto(?unknown, ?unknown, ?rdf_resource).
:- pred rdf_nth0(?integer, ?rdf_resource, ?unknown).
:- pred rdf_nth1(?integer, ?rdf_resource, ?unknown).
:- pred rdf_last(+rdf_resource, -unknown).
:- pred rdf_assert_list(+list(term), ?rdf_resource>>atom).
:- pred rdf_assert_list(+list(term), ?rdf_resource>>atom, +rdf_graph).
:- pred rdf_retract_list(+rdf_resource).
