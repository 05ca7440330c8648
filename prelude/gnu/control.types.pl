% Running goals, loading code, flags, statistics and the debugger.

:- pred forall(goal, goal).
:- control(forall(C, A), \+ (C, \+ A)).
:- runs(forall(@, @) is det).
:- pred findall(+T, goal, -list(T), +list(T)).
:- control(findall(T, G, _, _), apart((G, T))).
:- roles(findall(_, _, loose, loose)).
:- runs(findall(@, @, ?, ?) is det).
:- pred call_det(goal, -boolean).
:- control(call_det(G, _), G).
:- runs(call_det(?, --)).

:- pred call_with_args(goal).
:- runs(call_with_args(:) is det).
:- pred call_with_args(pred(?A), ?A).
:- runs(call_with_args(:, ?) is det).
:- pred call_with_args(pred(?A, ?B), ?A, ?B).
:- runs(call_with_args(:, ?, ?) is det).
:- pred call_with_args(pred(?A, ?B, ?C), ?A, ?B, ?C).
:- runs(call_with_args(:, ?, ?, ?) is det).
:- pred call_with_args(pred(?A, ?B, ?C, ?D), ?A, ?B, ?C, ?D).
:- runs(call_with_args(:, ?, ?, ?, ?) is det).

:- pred abort.
:- raises(abort/0).
:- runs(abort).
:- pred stop.
:- raises(stop/0).
:- pred break.
:- runs(break is det).
:- pred top_level.

% The program

:- type load_specs == atom \/ list(atom).

:- pred consult(+load_specs).
:- roles(consult(loaded)).
:- runs(consult(@+) is det).
:- pred load(+load_specs).
:- roles(load(loaded)).
:- runs(load(@+) is det).
:- pred expand_term(+term, -unknown).
:- runs(expand_term(?, ?)).
:- pred listing.
:- runs(listing is det).
:- pred listing(+(predicate_indicator \/ atom)).
:- runs(listing(?) is det).
:- pred write_pl_state_file(+atom).
:- pred read_pl_state_file(+atom).
:- pred set_bip_name(+atom, +integer).
:- pred current_bip_name(-atom, -integer).

:- type predicate_property --->
        static ; (dynamic) ; private ; (public) ; monofile ; (multifile)
    ;   user ; built_in ; built_in_fd ; control_construct ; native_code
    ;   prolog_file(atom) ; prolog_line(integer) ; meta_predicate(callable).

:- pred predicate_property(?callable, ?predicate_property).
:- roles(predicate_property(probed, _)).
:- runs(predicate_property(++, ++) is semidet).
:- runs(predicate_property(?, -)).

% Flags. One that is not listed raises an error.

:- type switch_flag == oneof([
    char_conversion, debug, singleton_warning, suspicious_warning, multifile_warning, strict_iso,
    show_information, show_banner
]).
:- type integer_flag == oneof([
    max_integer, min_integer, max_arity, max_atom, max_unget, version, address_bits
]).
:- type atom_flag == oneof([
    prolog_name, prolog_version, prolog_date, prolog_copyright, dialect, home, host, host_os,
    host_vendor, host_cpu, arch, integer_rounding_function
]).
:- type build_flag ==
    oneof([unix, version_data, compiled_at, c_cc, c_cc_version_data, c_cflags, c_ldflags]).
:- type reaction_flag == oneof([unknown, syntax_error, os_error]).
:- type quoted_text_flag ==
    oneof([atom, chars, codes, atom_no_escape, chars_no_escape, codes_no_escape]).

:- pred current_prolog_flag(+switch_flag, -oneof([on, off])).
:- pred current_prolog_flag(+integer_flag, -integer).
:- pred current_prolog_flag(+atom_flag, -atom).
:- pred current_prolog_flag(+reaction_flag, -oneof([error, warning, fail])).
:- pred current_prolog_flag(+oneof([double_quotes, back_quotes]), -quoted_text_flag).
:- pred current_prolog_flag(+oneof([bounded]), -boolean).
:- pred current_prolog_flag(+oneof([argv]), -list(atom)).
:- pred current_prolog_flag(+build_flag, -unknown).
:- runs(current_prolog_flag(++, --) is det).
:- runs(current_prolog_flag(--, --) is multi).

% The value has mode ?, so that the key alone picks the line.
:- pred set_prolog_flag(+switch_flag, ?oneof([on, off])).
:- pred set_prolog_flag(+reaction_flag, ?oneof([error, warning, fail])).
:- pred set_prolog_flag(+oneof([double_quotes, back_quotes]), ?quoted_text_flag).
:- runs(set_prolog_flag(++, ++) is det).

% Statistics

:- type statistics_key == oneof([
    user_time, runtime, system_time, cpu_time, real_time, local_stack, global_stack, trail_stack,
    cstr_stack, atoms
]).

:- pred statistics.
:- runs(statistics is det).
:- pred statistics(?statistics_key, -list(integer)).
:- runs(statistics(++, --) is det).
:- runs(statistics(--, --) is multi).
:- pred user_time(-integer).
:- runs(user_time(--) is det).
:- pred system_time(-integer).
:- runs(system_time(--) is det).
:- pred cpu_time(-integer).
:- runs(cpu_time(--) is det).
:- pred real_time(-integer).
:- runs(real_time(--) is det).

% The debugger

:- pred trace.
:- runs(trace is det).
:- pred notrace.
:- runs(notrace is det).
:- pred debug.
:- runs(debug is det).
:- pred nodebug.
:- runs(nodebug is det).
:- pred debugging.
:- runs(debugging is det).
:- pred wam_debug.
:- pred leash(+(atom \/ list(atom))).
:- pred spy(+(callable \/ list)).
:- pred nospy(+(callable \/ list)).
:- pred nospyall.
:- runs(nospyall is det).
:- pred spypoint_condition(+callable, ?atom, +callable).

:- pure([forall/2, findall/4]).
