% Clauses, records and tries, and what can be declared and asked of a predicate.

:- type indicator_name == atom \/ compound(atom:atom).
:- type predicate_indicator ==
       compound(indicator_name/integer)
    \/ compound(indicator_name//integer)
    \/ compound(atom:predicate_indicator).

% Indicators or heads, alone, in a list or joined by commas, perhaps with `as` and options.
:- type predicate_specs == callable \/ list.

:- type database_ref.                   % of a clause or a record
:- subtype database_ref =< blob.

:- pred assert(+callable).
:- roles(assert(asserted)).
:- pred assert(+callable, -database_ref).
:- roles(assert(asserted, _)).
:- pred asserta(+callable, -database_ref).
:- roles(asserta(asserted, _)).
:- pred assertz(+callable, -database_ref).
:- roles(assertz(asserted, _)).

:- pred clause(?callable, -unknown, ?database_ref).
:- roles(clause(stored, _, _)).
:- pred rule(+callable, -unknown).
:- roles(rule(stored, _)).
:- pred rule(?callable, -unknown, ?database_ref).
:- roles(rule(stored, _, _)).
:- pred nth_clause(?callable, ?integer>>positive_integer, ?database_ref).
:- pred erase(+database_ref).
:- pred instance(+database_ref, -unknown).
:- pred abolish(+indicator_name, +integer).
:- pred copy_predicate_clauses(+predicate_indicator, +predicate_indicator).
:- pred compile_predicates(+predicate_specs).
:- pred redefine_system_predicate(+callable).
:- pred unwrap_predicate(+callable, ?term).

:- type clause_property --->
        file(atom) ; source(atom) ; line_count(integer) ; size(integer)
    ;   fact ; erased ; predicate(predicate_indicator) ; module(atom).
:- extensible(clause_property/0).

:- pred clause_property(+database_ref, ?clause_property).

:- pred transaction(goal).
:- control(transaction(G), G).
:- pred transaction(goal, +list).
:- control(transaction(G, _), G).
:- pred transaction(goal, goal, +mutex_ref).
:- control(transaction(G, C, _), (G, C)).
:- pred snapshot(goal).
:- control(snapshot(G), G).
:- pred current_transaction(-callable).
:- pred transaction_updates(-list(compound)).

% Declarations

:- type dynamic_option --->
        incremental(option_boolean)
    ;   abstract(integer)
    ;   thread(oneof([local, shared]))
    ;   multifile(option_boolean)
    ;   discontiguous(option_boolean)
    ;   volatile(option_boolean).
:- extensible(dynamic_option/0).

:- pred dynamic(+predicate_specs).
:- roles(dynamic(probed)).
:- pred dynamic(+predicate_specs, +options(dynamic_option)).
:- roles(dynamic(probed, _)).
:- pred thread_local(+predicate_specs).
:- roles(thread_local(probed)).
:- pred multifile(+predicate_specs).
:- pred discontiguous(+predicate_specs).
:- pred public(+predicate_specs).
:- pred volatile(+predicate_specs).
:- pred module_transparent(+predicate_specs).
:- pred meta_predicate(+predicate_specs).
:- pred non_terminal(+predicate_specs).
:- pred det(+predicate_specs).

% Questions

:- type predicate_property --->
        built_in ; defined ; undefined ; visible ; exported ; foreign ; interpreted ; iso ; system
    ;   (dynamic) ; static ; (multifile) ; (discontiguous) ; (public) ; (volatile) ; (thread_local)
    ;   transparent ; non_terminal ; ssu ; det ; tabled ; incremental ; monotonic
    ;   nodebug ; notrace ; noprofile ; spying ; quasi_quotation_syntax
    ;   autoload(atom)
    ;   file(atom)
    ;   line_count(integer)
    ;   imported_from(atom)
    ;   implementation_module(atom)
    ;   meta_predicate(callable)
    ;   number_of_clauses(integer)
    ;   number_of_rules(integer)
    ;   last_modified_generation(integer)
    ;   size(integer)
    ;   indexed(list(unknown))
    ;   tabled(unknown).
:- extensible(predicate_property/0).

:- pred predicate_property(?callable, ?predicate_property).
:- roles(predicate_property(probed, _)).
:- pred current_predicate(?atom, ?callable).
:- roles(current_predicate(_, probed)).
:- pred dwim_predicate(+callable, -callable).

% Records

:- pred recorda(+database_key, +term).
:- pred recorda(+database_key, +term, -database_ref).
:- pred recordz(+database_key, +term).
:- pred recordz(+database_key, +term, -database_ref).
:- pred recorded(?database_key, -unknown).
:- pred recorded(?database_key, -unknown, ?database_ref).
:- pred current_key(?database_key).

% Tries

:- type trie_handle.
:- subtype trie_handle =< blob.

:- pred trie_new(-trie_handle).
:- pred trie_destroy(+trie_handle).
:- pred is_trie(+term).
:- pred current_trie(?trie_handle).
:- pred trie_insert(+trie_handle, +term).
:- pred trie_insert(+trie_handle, +term, +term).
:- pred trie_insert(+trie_handle, +term, +term, -integer).
:- pred trie_update(+trie_handle, +term, +term).
:- pred trie_lookup(+trie_handle, +term, -unknown).
:- pred trie_delete(+trie_handle, +term, ?unknown).
:- pred trie_gen(+trie_handle, ?unknown).
:- pred trie_gen(+trie_handle, ?unknown, -unknown).
:- pred trie_gen_compiled(+trie_handle, ?unknown).
:- pred trie_gen_compiled(+trie_handle, ?unknown, -unknown).
:- pred trie_term(+integer, -unknown).
:- pred trie_property(?trie_handle, ?compound).
