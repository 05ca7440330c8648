% Goals and heads are data here: none is called.

:- module(prolog_code, []).

:- pred comma_list(?unknown, ?list(unknown)).
:- runs(comma_list(?, ?)).
:- pred semicolon_list(?unknown, ?list(unknown)).
:- runs(semicolon_list(?, ?)).
:- pred mkconj(?term, ?term, -unknown).
:- runs(mkconj(?, ?, ?) is det).
:- pred mkdisj(?term, ?term, -unknown).
:- runs(mkdisj(?, ?, ?) is det).

:- pred pi_head(?compound, ?unknown).
:- runs(pi_head(?, ?)).
:- pred head_name_arity(?unknown, ?unknown, ?nonneg).
:- runs(head_name_arity(?, ?, ?)).
:- pred most_general_goal(+callable, -callable).
:- runs(most_general_goal(?, ?)).
:- pred extend_goal(?term, +list(term), -callable).
:- runs(extend_goal(?, ?, ?)).
:- pred body_term_calls(?term, -unknown).
:- pred is_control_goal(?term).
:- runs(is_control_goal(@) is semidet).
:- pred is_predicate_indicator(?term).
:- runs(is_predicate_indicator(@) is semidet).
:- pred predicate_label(+callable, -(atom \/ string)).
:- pred predicate_sort_key(+callable, -unknown).

:- pure([
    comma_list/2, semicolon_list/2, mkconj/3, mkdisj/3, pi_head/2, head_name_arity/3,
    most_general_goal/2, extend_goal/3, is_control_goal/1, is_predicate_indicator/1
]).
