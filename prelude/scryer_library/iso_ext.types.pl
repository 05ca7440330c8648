:- module(iso_ext, []).

:- pred forall(goal, goal).
:- control(forall(C, A), \+ (C, \+ A)).
:- runs(forall(@, @) is det).
:- pred countall(goal, ?integer>>nonneg).
:- control(countall(G, _), apart(G)).
:- runs(countall(@, --) is det).
:- pred call_nth(goal, ?integer>>positive_integer).
:- control(call_nth(G, _), G).
:- runs(call_nth(?, --)).

:- pred setup_call_cleanup(goal, goal, goal).
:- control(setup_call_cleanup(S, G, C), (once(S), later(C), G)).
:- runs(setup_call_cleanup(?, ?, ?) is det).
:- pred call_cleanup(goal, goal).
:- control(call_cleanup(G, C), (later(C), G)).
:- runs(call_cleanup(?, ?) is det).

:- pred call_with_inference_limit(goal, +integer, -oneof([!, true, inference_limit_exceeded])).
:- control(call_with_inference_limit(G, Limit, _), (Limit, (G ; true))).
:- runs(call_with_inference_limit(?, ++, --)).
:- pred call_residue_vars(goal, -list(unknown)).
:- control(call_residue_vars(G, _), G).

:- pred succ(?integer>>nonneg, ?integer>>positive_integer).
:- runs(succ(++, --) is det).
:- runs(succ(--, ++) is semidet).

:- pred copy_term_nat(+T, -T).
:- runs(copy_term_nat(@, ?) is det).
:- pred copy_term(+T, -T, -list(unknown)).
:- runs(copy_term(@, ?, -)).

% bb_b_put/2 keeps the term itself, not a copy.
:- pred bb_put(+atom, ?term).
:- pred bb_b_put(+atom, ?term).
:- pred bb_get(+atom, -unknown).
:- runs(bb_put(@+, @) is det).
:- runs(bb_b_put(@+, ?) is det).
:- runs(bb_get(@+, ?) is semidet).

:- pred partial_string(?term).
:- pred partial_string(+chars, -list(unknown), ?unknown).
:- pred partial_string_tail(+list(unknown), -unknown).

:- pure([succ/2, copy_term_nat/2]).
