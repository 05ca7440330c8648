:- module(rdf_db, []).
:- reexport(library(semweb/rdf_prefixes),
            [ rdf_register_prefix/2, rdf_register_prefix/3, rdf_register_ns/2, rdf_register_ns/3,
              rdf_unregister_prefix/1, rdf_prefix/2, rdf_current_prefix/2, rdf_current_ns/2,
              rdf_global_id/2, rdf_global_object/2, rdf_global_term/2, (rdf_meta)/1
            ]).

% An object may be asked for as literal(Query, Value), and comes out as literal(Value).
:- type rdf_object == atom \/ compound(literal(unknown)).
:- type rdf_object_pattern == rdf_resource \/ compound(literal(unknown)) \/ compound(literal(unknown, unknown)).
:- type rdf_graph == atom \/ compound(unknown:unknown).

% Triples

:- pred rdf(?rdf_resource>>atom, ?rdf_resource>>atom, ?rdf_object_pattern>>rdf_object).
:- pred rdf(?rdf_resource>>atom, ?rdf_resource>>atom, ?rdf_object_pattern>>rdf_object, ?rdf_graph).
:- runs(rdf(--, --, -) is nondet).
:- runs(rdf(--, --, -, -) is nondet).

% Through an inverse or symmetric property, a subject may be a literal.
:- pred rdf_has(?rdf_object_pattern>>unknown, ?rdf_resource>>atom, ?rdf_object_pattern>>rdf_object).
:- pred rdf_has(?rdf_object_pattern>>unknown, ?rdf_resource>>atom, ?rdf_object_pattern>>rdf_object, ?callable).
:- runs(rdf_has(-, ?, -) is nondet).
:- runs(rdf_has(-, ?, -, ?) is nondet).

:- pred rdf_reachable(?unknown, +rdf_resource, ?unknown).
:- pred rdf_reachable(?unknown, +rdf_resource, ?unknown, +(integer \/ oneof([inf])), -integer).
:- runs(rdf_reachable(?, ?, ?) is nondet).

:- pred rdf_assert(+rdf_resource, +rdf_resource, +rdf_object_pattern).
:- pred rdf_assert(+rdf_resource, +rdf_resource, +rdf_object_pattern, +rdf_graph).
:- runs(rdf_assert(@+, @+, @+) is det).
:- runs(rdf_assert(@+, @+, @+, @+) is det).

% These succeed when nothing matches, as for a literal subject.
:- pred rdf_retractall(?term, ?term, ?term).
:- pred rdf_retractall(?term, ?term, ?term, ?term).
:- pred rdf_update(?term, ?term, ?term, +compound).
:- pred rdf_update(?term, ?term, ?term, ?term, +compound).
:- runs(rdf_retractall(@, @, @)).
:- runs(rdf_retractall(@, @, @, @)).

% Resources and literals

:- pred rdf_equal(?unknown, ?unknown).

:- pred rdf_subject(?rdf_resource>>atom).
:- pred rdf_resource(?rdf_resource>>atom).
:- pred rdf_current_predicate(?rdf_resource>>atom).
:- pred rdf_current_literal(?unknown).
:- runs(rdf_subject(--) is nondet).
:- runs(rdf_resource(--) is nondet).
:- runs(rdf_current_predicate(--) is nondet).

:- pred rdf_bnode(-atom).
:- pred rdf_node(-atom).
:- runs(rdf_bnode(--) is det).

:- pred rdf_is_bnode(?term).
:- pred rdf_is_resource(?term).
:- pred rdf_is_literal(?term).
:- runs(rdf_is_bnode(@) is semidet).
:- runs(rdf_is_resource(@) is semidet).
:- runs(rdf_is_literal(?)).

:- pred rdf_literal_value(+term, -unknown).
:- pred rdf_member_property(?rdf_resource>>atom, ?number).
:- pred rdf_compare(-order, +term, +term).
:- pred rdf_match_label(+atom, +term, +term).
:- pred lang_equal(+term, +term).
:- pred lang_matches(+term, +term).
:- pred rdf_split_url(?atomic, ?atomic, ?atomic).
:- pred rdf_url_namespace(+any_text, -atom).
:- pred rdf_atom_md5(+any_text, +integer, -atom).
:- runs(rdf_atom_md5(@+, @+, --) is det).

:- pred rdf_predicate_property(?rdf_resource>>atom, ?compound).
:- pred rdf_set_predicate(+rdf_resource, +compound).
:- pred rdf_estimate_complexity(?term, ?term, ?term, -integer).
:- pred rdf_source_location(+rdf_resource, -rdf_graph).

% Graphs

:- pred rdf_graph(?rdf_resource>>atom).
:- runs(rdf_graph(--) is nondet).
:- pred rdf_graph_property(?rdf_resource>>atom, ?compound).
:- runs(rdf_graph_property(--, -) is nondet).
:- pred rdf_set_graph(+rdf_resource, +compound).
:- pred rdf_create_graph(+rdf_resource).
:- pred rdf_unload_graph(+rdf_resource).
:- pred rdf_graph_prefixes(?rdf_resource, -list(unknown)).
:- pred rdf_graph_prefixes(?rdf_resource, -list(unknown), +rdf_options).
:- pred rdf_source(?atom).
:- pred rdf_source(?rdf_resource>>atom, ?atom).
:- pred rdf_md5(+rdf_resource, -atom).

% Loading and saving. A source is a file, a URL or stream(Stream).

:- type rdf_options == options(unknown) \/ compound(atom:unknown).

:- pred rdf_load(+term).
:- pred rdf_load(+term, +rdf_options).
:- pred rdf_unload(+term).
:- pred rdf_make.
:- pred rdf_save(+term).
:- pred rdf_save(+term, +term).
:- pred rdf_save_header(+stream, +term).
:- pred rdf_save_subject(+stream, +rdf_resource, ?term).
:- pred rdf_save_footer(+stream).
:- pred rdf_save_db(+file_spec).
:- pred rdf_save_db(+file_spec, ?rdf_resource).
:- pred rdf_load_db(+file_spec).

% Transactions

:- pred rdf_transaction(goal).
:- control(rdf_transaction(G), once(G)).
:- pred rdf_transaction(goal, ?term).
:- control(rdf_transaction(G, _), once(G)).
:- pred rdf_transaction(goal, ?term, +options(unknown)).
:- control(rdf_transaction(G, _, _), once(G)).
:- pred rdf_active_transaction(?unknown).
:- pred rdf_monitor(pred(+unknown), +list(term)).

:- pred rdf_snapshot(-blob).
:- pred rdf_current_snapshot(?blob).
:- pred rdf_delete_snapshot(+blob).

% The store

:- type rdf_statistic
    --->    graphs(integer)
    ;       triples(integer)
    ;       duplicates(integer)
    ;       lingering(integer)
    ;       resources(integer)
    ;       properties(integer)
    ;       literals(integer)
    ;       searched_nodes(integer)
    ;       lookup(compound, integer)
    ;       triples_by_graph(rdf_resource, integer).
:- extensible(rdf_statistic/0).

:- pred rdf_statistics(?rdf_statistic).
:- runs(rdf_statistics(-) is multi).
:- pred rdf_generation(-unknown).
:- pred rdf_version(-integer).
:- pred rdf_set(+compound).
:- pred rdf_debug(+integer).
:- pred rdf_gc.
:- pred rdf_reset_db.
:- pred rdf_update_duplicates.
:- pred rdf_warm_indexes.
:- pred rdf_warm_indexes(+list(atom)).

% Maps from tokens to literals

:- type rdf_literal_map == blob \/ compound.

:- pred rdf_new_literal_map(-rdf_literal_map).
:- pred rdf_destroy_literal_map(+rdf_literal_map).
:- pred rdf_reset_literal_map(+rdf_literal_map).
:- pred rdf_insert_literal_map(+rdf_literal_map, +atomic, +atomic).
:- pred rdf_insert_literal_map(+rdf_literal_map, +atomic, +atomic, -integer).
:- pred rdf_delete_literal_map(+rdf_literal_map, +atomic).
:- pred rdf_delete_literal_map(+rdf_literal_map, +atomic, +atomic).
:- pred rdf_find_literal_map(+rdf_literal_map, +list(term), -list(unknown)).
:- pred rdf_keys_in_literal_map(+rdf_literal_map, +callable, -unknown).
:- pred rdf_statistics_literal_map(+rdf_literal_map, +compound).
