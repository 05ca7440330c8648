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
:- runs(sat(?)).
:- pred taut(?sat_expr>>sat_truth, -sat_truth).
:- runs(taut(?, --)).
:- pred sat_count(?sat_expr, -nonneg).
:- runs(sat_count(?, --) is det).
:- pred labeling(+list(integer)).
:- runs(labeling([?])).
:- pred random_labeling(+term, +list(integer)).
:- pred weighted_maximum(+list(integer), +list(integer), -integer).

:- pure([sat/1, taut/2, sat_count/2, labeling/1]).
