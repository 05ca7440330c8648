% Goals and heads are data here: none is called.

:- module(prolog_code, []).

:- pred comma_list(?unknown, ?list(unknown)).
:- pred semicolon_list(?unknown, ?list(unknown)).
:- pred mkconj(?term, ?term, -unknown).
:- pred mkdisj(?term, ?term, -unknown).

:- pred pi_head(?compound, ?unknown).
:- pred head_name_arity(?unknown, ?unknown, ?nonneg).
:- pred most_general_goal(+callable, -callable).
:- pred extend_goal(?term, +list(term), -callable).
:- pred body_term_calls(?term, -unknown).
:- pred is_control_goal(?term).
:- pred is_predicate_indicator(?term).
:- pred predicate_label(+callable, -(atom \/ string)).
:- pred predicate_sort_key(+callable, -unknown).
