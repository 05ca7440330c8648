% Boolean constraints. The integers 0 and 1 are the truth values, and an atom is a universally quantified variable.

:- module(clpb, []).

:- type sat_truth == between(0, 1).

:- type sat_expr
    --->    v(sat_truth)
    ;       ~(sat_expr)
    ;       sat_expr + sat_expr
    ;       sat_expr * sat_expr
    ;       sat_expr # sat_expr
    ;       sat_truth ^ sat_expr
    ;       sat_expr =:= sat_expr
    ;       sat_expr =\= sat_expr
    ;       sat_expr =< sat_expr
    ;       sat_expr >= sat_expr
    ;       sat_expr < sat_expr
    ;       sat_expr > sat_expr
    ;       +(list(sat_expr))
    ;       *(list(sat_expr))
    ;       card(list(integer \/ pair(integer, integer)), list(sat_expr)).
:- subtype integer =< sat_expr.
:- subtype atom =< sat_expr.

:- pred sat(?sat_expr>>sat_truth).
:- pred taut(?sat_expr>>sat_truth, -sat_truth).
:- pred sat_count(?sat_expr, -nonneg).
:- pred labeling(+list(integer)).
:- pred random_labeling(+term, +list(integer)).
:- pred weighted_maximum(+list(integer), +list(integer), -integer).
