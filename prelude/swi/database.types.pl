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
:- runs(assert(@+) is det).
:- pred assert(+callable, -database_ref).
:- roles(assert(asserted, _)).
:- runs(assert(@+, --) is det).
:- pred asserta(+callable, -database_ref).
:- roles(asserta(asserted, _)).
:- runs(asserta(@+, --) is det).
:- pred assertz(+callable, -database_ref).
:- roles(assertz(asserted, _)).
:- runs(assertz(@+, --) is det).

:- pred clause(?callable, -unknown, ?database_ref).
:- roles(clause(stored, _, _)).
:- runs(clause(?, -, ++) is semidet).
:- runs(clause(+, -, --) is nondet).
:- pred rule(+callable, -unknown).
:- roles(rule(stored, _)).
:- runs(rule(+, -) is nondet).
:- pred rule(?callable, -unknown, ?database_ref).
:- roles(rule(stored, _, _)).
:- runs(rule(?, -, ++)).
:- runs(rule(+, -, --) is nondet).
:- pred nth_clause(?callable, ?integer>>positive_integer, ?database_ref).
:- roles(nth_clause(_, loose, _)).
:- runs(nth_clause(-, --, ++) is semidet).
:- runs(nth_clause(+, ++, --) is semidet).
:- runs(nth_clause(+, --, --) is nondet).
:- pred erase(+database_ref).
:- runs(erase(++)).
:- pred instance(+database_ref, -unknown).
:- runs(instance(++, ?) is semidet).
:- pred abolish(+indicator_name, +integer).
:- runs(abolish(++, ++) is det).
:- pred copy_predicate_clauses(+predicate_indicator, +predicate_indicator).
:- runs(copy_predicate_clauses(@+, @+) is det).
:- pred compile_predicates(+predicate_specs).
:- runs(compile_predicates(@+) is det).
:- pred redefine_system_predicate(+callable).
:- runs(redefine_system_predicate(@+) is det).
:- pred unwrap_predicate(+callable, ?term).
:- runs(unwrap_predicate(@+, ?) is semidet).

:- type clause_property --->
        file(atom) ; source(atom) ; line_count(integer) ; size(integer)
    ;   fact ; erased ; predicate(predicate_indicator) ; module(atom).
:- extensible(clause_property/0).

:- pred clause_property(+database_ref, ?clause_property).
:- runs(clause_property(++, +) is semidet).
:- runs(clause_property(++, -)).

:- pred transaction(goal).
:- control(transaction(G), once(G)).
:- runs(transaction(?) is det).
:- pred transaction(goal, +options(term)).
:- control(transaction(G, _), once(G)).
:- runs(transaction(?, @+) is det).
:- pred transaction(goal, goal, +mutex_ref).
:- control(transaction(G, C, _), (once(G), once(C))).
:- runs(transaction(?, ?, ++) is det).
:- pred snapshot(goal).
:- control(snapshot(G), once(G)).
:- runs(snapshot(?) is det).
:- pred current_transaction(-callable).
:- runs(current_transaction(-)).
:- pred transaction_updates(-list(compound)).
:- runs(transaction_updates(-) is det).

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
:- runs(dynamic(@+) is det).
:- pred dynamic(+predicate_specs, +options(dynamic_option)).
:- roles(dynamic(probed, _)).
:- runs(dynamic(@+, @+) is det).
:- pred thread_local(+predicate_specs).
:- roles(thread_local(probed)).
:- runs(thread_local(@+) is det).
:- pred multifile(+predicate_specs).
:- runs(multifile(@+) is det).
:- pred discontiguous(+predicate_specs).
:- runs(discontiguous(@+) is det).
:- pred public(+predicate_specs).
:- runs(public(@+) is det).
:- pred volatile(+predicate_specs).
:- runs(volatile(@+) is det).
:- pred module_transparent(+predicate_specs).
:- runs(module_transparent(@+) is det).
:- pred meta_predicate(+predicate_specs).
:- runs(meta_predicate(@+) is det).
:- pred non_terminal(+predicate_specs).
:- runs(non_terminal(@+) is det).
:- pred mode(+predicate_specs).
:- runs(mode(@+) is det).
:- pred det(+predicate_specs).
:- runs(det(@+) is det).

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
:- runs(predicate_property(++, ++) is semidet).
:- runs(predicate_property(?, -)).
:- pred current_predicate(?atom, ?callable).
:- roles(current_predicate(_, probed)).
:- runs(current_predicate(?, ?)).
:- pred dwim_predicate(+callable, -callable).
:- runs(dwim_predicate(?, ?)).

% Records

:- pred recorda(+database_key, +term).
:- runs(recorda(@+, @) is det).
:- pred recorda(+database_key, +term, -database_ref).
:- runs(recorda(@+, @, --) is det).
:- pred recordz(+database_key, +term).
:- runs(recordz(@+, @) is det).
:- pred recordz(+database_key, +term, -database_ref).
:- runs(recordz(@+, @, --) is det).
:- pred recorded(?database_key, -unknown).
:- runs(recorded(@+, ?) is nondet).
:- runs(recorded(-, ?) is nondet).
:- pred recorded(?database_key, -unknown, ?database_ref).
:- runs(recorded(-, ?, ++) is semidet).
:- runs(recorded(-, ?, --) is nondet).
:- pred current_key(?database_key).
:- runs(current_key(-)).

% Tries

:- type trie_handle.
:- subtype trie_handle =< blob.

:- pred trie_new(-trie_handle).
:- runs(trie_new(--) is det).
:- pred trie_destroy(+trie_handle).
:- runs(trie_destroy(++) is det).
:- pred is_trie(+term).
:- runs(is_trie(@) is semidet).
:- pred current_trie(?trie_handle).
:- runs(current_trie(--)).
:- pred trie_insert(+trie_handle, +term).
:- runs(trie_insert(++, @) is semidet).
:- pred trie_insert(+trie_handle, +term, +term).
:- runs(trie_insert(++, @, @) is semidet).
:- pred trie_insert(+trie_handle, +term, +term, -integer).
:- runs(trie_insert(++, @, @, --) is semidet).
:- pred trie_update(+trie_handle, +term, +term).
:- runs(trie_update(++, @, @) is det).
:- pred trie_lookup(+trie_handle, +term, -unknown).
:- runs(trie_lookup(++, @, ?) is semidet).
:- pred trie_delete(+trie_handle, +term, ?unknown).
:- runs(trie_delete(++, @, ?) is semidet).
:- pred trie_gen(+trie_handle, ?unknown).
:- runs(trie_gen(++, ?) is nondet).
:- pred trie_gen(+trie_handle, ?unknown, -unknown).
:- runs(trie_gen(++, ?, ?) is nondet).
:- pred trie_gen_compiled(+trie_handle, ?unknown).
:- runs(trie_gen_compiled(++, ?) is nondet).
:- pred trie_gen_compiled(+trie_handle, ?unknown, -unknown).
:- runs(trie_gen_compiled(++, ?, ?) is nondet).
:- pred trie_term(+integer, -unknown).
:- runs(trie_term(++, ?) is det).
:- pred trie_property(?trie_handle, ?compound).
:- runs(trie_property(--, -)).
