% Prolog flags, statistics and memory. A program may make flags of its own, so the last line of a
% predicate on flags takes the other keys.

:- type flag_key == atom \/ compound(atom:atom).

:- type boolean_flag == oneof([
    allow_variable_name_as_functor, bounded, char_conversion, character_escapes, color_term, debug,
    debug_on_error, gc, generate_debug_info, iso, last_call_optimisation, optimise,
    prefer_rationals, protect_static_code, report_error, sandboxed_load, signals, threads,
    tty_control, unix, var_prefix, verbose_autoload, windows, apple, xref
]).

:- type integer_flag == oneof([
    address_bits, agc_margin, cpu_count, max_integer, min_integer, max_tagged_integer,
    min_tagged_integer, max_char_code, max_procedure_arity, pid, stack_limit, table_space,
    timezone, version
]).

:- type atom_flag == oneof([
    access_level, arch, dialect, emulated_dialect, encoding, executable, home,
    shared_object_extension, tmp_dir, verbose
]).

:- pred current_prolog_flag(+boolean_flag, ?option_boolean>>boolean).
:- pred current_prolog_flag(+integer_flag, -integer).
:- pred current_prolog_flag(+atom_flag, -atom).
:- pred current_prolog_flag(+oneof([float_max, float_min]), -float).
:- pred current_prolog_flag(+oneof([argv, os_argv]), -list(atom)).
:- pred current_prolog_flag(+oneof([double_quotes]), -quoted_text_flag).
:- pred current_prolog_flag(+oneof([unknown]), -oneof([error, fail, warning])).
:- pred current_prolog_flag(+oneof([occurs_check]), -oneof([true, false, error])).
:- pred current_prolog_flag(+oneof([version_data]),
                            -compound).
:- pred current_prolog_flag(+flag_key, -unknown).
:- runs(current_prolog_flag(++, --)).
:- runs(current_prolog_flag(-, --) is multi).

% The value has mode ?, so that the key alone picks the line.
:- pred set_prolog_flag(+boolean_flag, ?option_boolean).
:- pred set_prolog_flag(+integer_flag, ?number).
:- pred set_prolog_flag(+atom_flag, ?atom).
:- pred set_prolog_flag(+oneof([double_quotes]), ?quoted_text_flag).
:- pred set_prolog_flag(+oneof([unknown]), ?oneof([error, fail, warning])).
:- pred set_prolog_flag(+oneof([occurs_check]), ?(option_boolean \/ oneof([error]))).
:- pred set_prolog_flag(+flag_key, ?term).
:- runs(set_prolog_flag(++, ++) is det).

:- type flag_option --->
        access(oneof([read_write, read_only]))
    ;   type(oneof([boolean, atom, integer, float, term]) \/ compound(oneof(list(atom))))
    ;   keep(option_boolean).
:- extensible(flag_option/0).

:- pred create_prolog_flag(+flag_key, +term, +options(flag_option)).
:- runs(create_prolog_flag(++, ++, @+) is det).

:- type seconds_statistic == oneof([
    cputime, process_cputime, thread_cputime, self_cputime, epoch, process_epoch, agc_time,
    cgc_time, gctime, shift_time
]).

:- type count_statistic == oneof([
    agc, agc_gained, atom_space, c_stack, cgc, cgc_gained, clauses, codes, collected, collections,
    engines, engines_created, errors, functor_space, functors, global, global_shifts, globalused,
    heapused, indexes_created, indexes_destroyed, inferences, local, local_shifts, localused,
    modules, predicates, self_inferences, stack, stack_limit, table_space_used, threads,
    threads_created, threads_peak, trail_shifts, trailused, warnings
]).

% The keys of Quintus Prolog, whose values are lists such as [Total, SinceLast].
:- type listed_statistic == oneof([
    runtime, system_time, real_time, walltime, memory, core, program, stacks, global_stack,
    local_stack, garbage_collection, stack_shifts, atom_garbage_collection,
    clause_garbage_collection
]).

:- pred statistics(+seconds_statistic, -float).
:- pred statistics(+count_statistic, -integer).
:- pred statistics(+oneof([atoms, trail]), ?(integer \/ list(integer))>>integer).
:- pred statistics(+listed_statistic, -list(integer)).
:- runs(statistics(++, --) is det).

:- pred garbage_collect.
:- runs(garbage_collect is det).
:- pred garbage_collect_atoms.
:- runs(garbage_collect_atoms is det).
:- pred garbage_collect_clauses.
:- runs(garbage_collect_clauses is det).
:- pred trim_stacks.
:- runs(trim_stacks is det).
:- pred trim_heap.
:- runs(trim_heap is det).
:- pred set_prolog_gc_thread(+atom).
:- runs(set_prolog_gc_thread(++) is det).
:- pred set_prolog_stack(?atom, +compound).
:- runs(set_prolog_stack(?, +) is det).
:- pred prolog_stack_property(?atom, ?compound).
:- runs(prolog_stack_property(--, --)).
