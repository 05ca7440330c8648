% Predicates that run goals; tabling; engines; the debugger and the top level.

:- pred not(goal).
:- control(not(G), \+ G).
:- runs(not(@) is det).
:- pred ignore(goal).
:- control(ignore(G), (G -> true ; true)).
:- runs(ignore(?) is det).
:- pred forall(goal, goal).
:- control(forall(C, A), \+ (C, \+ A)).
:- runs(forall(@, @) is det).
:- pred apply(+callable, +list).
:- runs(apply(+, +)).
:- pred @(goal, +atom).
:- control(@(G, _), G).
:- runs(@(?, ?) is det).
:- pred autoload_call(goal).
:- control(autoload_call(G), G).
:- runs(autoload_call(?) is det).
:- pred $(goal).
:- control($(G), once(G)).
:- runs($(?) is det).
:- pred ($).
:- runs(($) is det).

:- pred findall(+T, goal, -list(T), +list(T)).
:- control(findall(T, G, _, _), apart((G, T))).
:- roles(findall(_, _, loose, loose)).
:- runs(findall(@, @, ?, ?) is det).

:- type findnsols_count == integer \/ compound(count(integer)).

:- pred findnsols(+findnsols_count, +T, goal, -list(T)).
:- control(findnsols(N, T, G, _), (N, apart((G, T)))).
:- runs(findnsols(+, @, @, -)).
:- pred findnsols(+findnsols_count, +T, goal, -list(T), +list(T)).
:- control(findnsols(N, T, G, _, _), (N, apart((G, T)))).
:- roles(findnsols(_, _, _, loose, loose)).
:- runs(findnsols(+, @, @, ?, ?)).

% The cleanup runs when the goal fails, raises or has no choice left: before the call returns or after.
:- pred setup_call_cleanup(goal, goal, goal).
:- control(setup_call_cleanup(S, G, C), (once(S), later(C), G)).
:- runs(setup_call_cleanup(?, ?, ?) is det).
:- pred setup_call_catcher_cleanup(goal, goal, ?unknown, goal).
:- control(setup_call_catcher_cleanup(S, G, Why, C), (once(S), later((Why, C)), G)).
:- runs(setup_call_catcher_cleanup(?, ?, ?, ?) is det).
:- pred call_cleanup(goal, goal).
:- control(call_cleanup(G, C), (later(C), G)).
:- runs(call_cleanup(?, ?) is det).
:- pred call_cleanup(goal, ?unknown, goal).
:- control(call_cleanup(G, Why, C), (later((Why, C)), G)).
:- runs(call_cleanup(?, ?, ?) is det).
:- pred undo(goal).
:- runs(undo(@+) is det).

:- pred catch_with_backtrace(goal, ?unknown, goal).
:- control(catch_with_backtrace(G, _, R), (guarded(G) ; R)).
:- roles(catch_with_backtrace(_, caught, _)).
:- runs(catch_with_backtrace(?, ?, ?) is det).
:- pred abort.
:- raises(abort/0).
:- runs(abort).

% These also succeed when the goal is cut short.
:- pred call_with_depth_limit(goal, +integer, -(integer \/ oneof([depth_limit_exceeded]))).
:- control(call_with_depth_limit(G, Limit, _), (Limit, (G ; true))).
:- runs(call_with_depth_limit(?, ++, --)).
:- pred call_with_inference_limit(goal, +integer, -oneof([!, true, inference_limit_exceeded])).
:- control(call_with_inference_limit(G, Limit, _), (Limit, (G ; true))).
:- runs(call_with_inference_limit(?, ++, --)).

% A shift leaves the goal half done, with any part of its bindings.
:- pred reset(goal, ?unknown, -unknown).
:- control(reset(G, _, _), apart(G)).
:- runs(reset(?, ?, -)).

:- pred shift(?unknown).
:- runs(shift(?)).
:- pred shift_for_copy(?unknown).
:- runs(shift_for_copy(?)).
:- pred call_continuation(+list).
:- runs(call_continuation(+)).

:- pred call_residue_vars(goal, -list(unknown)).
:- control(call_residue_vars(G, _), G).
:- runs(call_residue_vars(?, -) is det).
:- pred sig_atomic(goal).
:- control(sig_atomic(G), once(G)).
:- runs(sig_atomic(?) is det).
:- pred notrace(goal).
:- control(notrace(G), once(G)).
:- runs(notrace(?) is det).
:- pred with_tty_raw(goal).
:- control(with_tty_raw(G), once(G)).
:- runs(with_tty_raw(?) is det).

% The state need not be a list.
:- pred call_dcg(nonterminal, ?unknown, ?unknown).
:- runs(call_dcg(:, ?, ?)).

:- type halt_status == integer \/ atom.

:- pred halt(+halt_status).
:- raises(halt/1).
:- runs(halt(++)).
:- pred at_halt(goal).
:- runs(at_halt(@) is det).
:- pred cancel_halt(+term).
:- raises(cancel_halt/1).
:- runs(cancel_halt(@)).

% Tabling

:- pred table(+predicate_specs).
:- runs(table(@+) is det).
:- pred untable(+predicate_specs).
:- runs(untable(@+) is det).
:- pred tnot(goal).                     % may succeed though the goal does, as undefined
:- control(tnot(G), apart(G)).
:- runs(tnot(@)).
:- pred not_exists(goal).
:- control(not_exists(G), apart(G)).
:- runs(not_exists(@)).
:- pred undefined.
:- runs(undefined is det).
:- pred current_table(?callable, -trie_handle).
:- runs(current_table(?, --)).
:- pred abolish_all_tables.
:- runs(abolish_all_tables is det).
:- pred abolish_private_tables.
:- runs(abolish_private_tables is det).
:- pred abolish_shared_tables.
:- runs(abolish_shared_tables is det).
:- pred abolish_nonincremental_tables.
:- runs(abolish_nonincremental_tables is det).
:- pred abolish_module_tables(+atom).
:- runs(abolish_module_tables(++) is det).
:- pred abolish_table_subgoals(+callable).
:- runs(abolish_table_subgoals(?) is det).

% Engines. One that is given a name is known by it.

:- type engine_handle.
:- subtype engine_handle =< blob.
:- type engine_ref == engine_handle \/ atom.

:- pred engine_create(+term, goal, ?engine_ref).
:- runs(engine_create(@, @, --) is det).
:- pred engine_create(+term, goal, ?engine_ref, +options(thread_option)).
:- runs(engine_create(@, @, --, @+) is det).
:- pred engine_destroy(+engine_ref).
:- runs(engine_destroy(++) is det).
:- pred engine_next(+engine_ref, -unknown).
:- runs(engine_next(++, ?) is semidet).
:- pred engine_next_reified(+engine_ref, -unknown).
:- runs(engine_next_reified(++, -) is det).
:- pred engine_post(+engine_ref, +term).
:- runs(engine_post(++, @) is det).
:- pred engine_post(+engine_ref, +term, -unknown).
:- runs(engine_post(++, @, ?) is semidet).
:- pred engine_yield(+term).
:- runs(engine_yield(@) is det).
:- pred engine_fetch(-unknown).
:- runs(engine_fetch(?) is det).
:- pred engine_self(-engine_ref).
:- runs(engine_self(--) is semidet).
:- pred current_engine(?engine_ref).
:- runs(current_engine(++) is semidet).
:- runs(current_engine(--) is nondet).
:- pred is_engine(+term).
:- runs(is_engine(@) is semidet).

% The debugger and the top level

:- type port_specs == atom \/ compound \/ list.

:- pred trace.
:- runs(trace is det).
:- pred notrace.
:- runs(notrace is det).
:- pred tracing.
:- runs(tracing is semidet).
:- pred leash(+port_specs).
:- runs(leash(?)).
:- pred visible(+port_specs).
:- runs(visible(?)).
:- pred break.
:- runs(break is det).
:- pred prolog.
:- pred version.
:- runs(version is det).
:- pred version(+term).
:- runs(version(@) is det).
:- pred deterministic(-boolean).
:- runs(deterministic(--) is det).

:- pred prolog_current_frame(-integer).
:- runs(prolog_current_frame(--) is det).
:- pred prolog_current_choice(-integer).
:- runs(prolog_current_choice(--)).
:- pred prolog_cut_to(+integer).
:- runs(prolog_cut_to(++)).
:- pred prolog_frame_attribute(+(integer \/ atom), +callable, ?unknown).
:- runs(prolog_frame_attribute(++, +, ?)).
:- pred prolog_choice_attribute(+integer, +atom, -unknown).
:- runs(prolog_choice_attribute(++, ++, ?)).
:- pred prolog_skip_frame(+integer).
:- pred prolog_skip_level(-(integer \/ atom), +(integer \/ atom)).
:- runs(prolog_skip_level(--, ?)).

:- type listen_option ---> as(oneof([first, last])) ; name(atom).
:- extensible(listen_option/0).

% How many arguments the closure gets depends on the channel.
:- pred prolog_listen(+callable, +callable).
:- runs(prolog_listen(@+, @+) is det).
:- pred prolog_listen(+callable, +callable, +options(listen_option)).
:- runs(prolog_listen(@+, @+, @+) is det).
:- pred prolog_unlisten(+callable, +callable).
:- runs(prolog_unlisten(@+, ?) is det).

:- pred profiler(-atom, +atom).
:- pred reset_profiler.
:- runs(reset_profiler is det).
:- pred noprofile(+predicate_specs).
:- runs(noprofile(@+) is det).

:- pure([
    not/1, ignore/1, forall/2, (@)/2, ($)/1, findall/4, findnsols/4, findnsols/5,
    setup_call_cleanup/3, setup_call_catcher_cleanup/4, call_cleanup/2, call_cleanup/3,
    catch_with_backtrace/3
]).
