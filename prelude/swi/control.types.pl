% Predicates that run goals; tabling; engines; the debugger and the top level.

:- pred not(goal).
:- pred ignore(goal).
:- control(ignore(G), (G ; true)).
:- pred forall(goal, goal).
:- control(forall(C, A), apart((C, A))).
:- pred apply(+callable, +list).
:- pred @(goal, +atom).
:- control(@(G, _), G).
:- pred $(goal).
:- control($(G), G).
:- pred ($).

:- pred findall(+T, goal, -list(T), +list(T)).
:- control(findall(T, G, _, _), apart((G, T))).

:- type findnsols_count == integer \/ compound(count(integer)).

:- pred findnsols(+findnsols_count, +T, goal, -list(T)).
:- control(findnsols(_, T, G, _), apart((G, T))).
:- pred findnsols(+findnsols_count, +T, goal, -list(T), +list(T)).
:- control(findnsols(_, T, G, _, _), apart((G, T))).

% The cleanup has run by the time of success only if the goal left no choice.
:- pred setup_call_cleanup(goal, goal, goal).
:- control(setup_call_cleanup(S, G, C), (S, G, (C ; true))).
:- pred setup_call_catcher_cleanup(goal, goal, ?unknown, goal).
:- control(setup_call_catcher_cleanup(S, G, _, C), (S, G, (C ; true))).
:- pred call_cleanup(goal, goal).
:- control(call_cleanup(G, C), (G, (C ; true))).
:- pred call_cleanup(goal, ?unknown, goal).
:- control(call_cleanup(G, _, C), (G, (C ; true))).
:- pred undo(goal).

:- pred catch_with_backtrace(goal, ?unknown, goal).
:- control(catch_with_backtrace(G, _, R), (guarded(G) ; R)).
:- pred abort.
:- raises(abort/0).

% These also succeed when the goal is cut short.
:- pred call_with_depth_limit(goal, +integer, -(integer \/ oneof([depth_limit_exceeded]))).
:- control(call_with_depth_limit(G, _, _), (G ; true)).
:- pred call_with_inference_limit(goal, +integer, -oneof([!, true, inference_limit_exceeded])).
:- control(call_with_inference_limit(G, _, _), (G ; true)).
:- pred reset(goal, ?unknown, -unknown).
:- control(reset(G, _, _), (G ; true)).

:- pred shift(?unknown).
:- pred shift_for_copy(?unknown).
:- pred call_continuation(+list).

:- pred call_residue_vars(goal, -list(unknown)).
:- control(call_residue_vars(G, _), G).
:- pred sig_atomic(goal).
:- control(sig_atomic(G), G).
:- pred notrace(goal).
:- control(notrace(G), G).
:- pred with_tty_raw(goal).
:- control(with_tty_raw(G), G).

% The state need not be a list.
:- pred call_dcg(nonterminal, ?unknown, ?unknown).

:- type halt_status == integer \/ atom.

:- pred halt(+halt_status).
:- pred at_halt(goal).
:- pred cancel_halt(+term).
:- raises(cancel_halt/1).

% Tabling

:- pred table(+predicate_specs).
:- pred untable(+predicate_specs).
:- pred tnot(goal).
:- control(tnot(G), apart(G)).
:- pred not_exists(goal).
:- control(not_exists(G), apart(G)).
:- pred undefined.
:- pred current_table(?callable, -trie_handle).
:- pred abolish_all_tables.
:- pred abolish_private_tables.
:- pred abolish_shared_tables.
:- pred abolish_nonincremental_tables.
:- pred abolish_module_tables(+atom).
:- pred abolish_table_subgoals(+callable).

% Engines. One that is given a name is known by it.

:- type engine_handle.
:- subtype engine_handle =< blob.
:- type engine_ref == engine_handle \/ atom.

:- pred engine_create(+term, goal, ?engine_ref).
:- pred engine_create(+term, goal, ?engine_ref, +options(thread_option)).
:- pred engine_destroy(+engine_ref).
:- pred engine_next(+engine_ref, -unknown).
:- pred engine_next_reified(+engine_ref, -unknown).
:- pred engine_post(+engine_ref, +term).
:- pred engine_post(+engine_ref, +term, -unknown).
:- pred engine_yield(+term).
:- pred engine_fetch(-unknown).
:- pred engine_self(-engine_ref).
:- pred current_engine(?engine_ref).
:- pred is_engine(+term).

% The debugger and the top level

:- type port_specs == atom \/ compound \/ list.

:- pred trace.
:- pred notrace.
:- pred tracing.
:- pred leash(+port_specs).
:- pred visible(+port_specs).
:- pred break.
:- pred prolog.
:- pred version.
:- pred version(+term).
:- pred deterministic(-boolean).

:- pred prolog_current_frame(-integer).
:- pred prolog_current_choice(-integer).
:- pred prolog_cut_to(+integer).
:- pred prolog_frame_attribute(+(integer \/ atom), +callable, ?unknown).
:- pred prolog_choice_attribute(+integer, +atom, -unknown).
:- pred prolog_skip_frame(+integer).
:- pred prolog_skip_level(-(integer \/ atom), +(integer \/ atom)).

:- type listen_option ---> as(oneof([first, last])) ; name(atom).
:- extensible(listen_option/0).

% How many arguments the closure gets depends on the channel.
:- pred prolog_listen(+callable, +callable).
:- pred prolog_listen(+callable, +callable, +options(listen_option)).
:- pred prolog_unlisten(+callable, +callable).

:- pred profiler(-atom, +atom).
:- pred reset_profiler.
:- pred noprofile(+predicate_specs).
