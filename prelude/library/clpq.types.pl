% Constraints over the rationals. Every number is an expression: a float is made rational.

:- module(clpq, []).

:- type rational_expr
    --->    +(rational_expr)
    ;       -(rational_expr)
    ;       rational_expr + rational_expr
    ;       rational_expr - rational_expr
    ;       rational_expr * rational_expr
    ;       rational_expr / rational_expr
    ;       rational_expr ^ rational_expr
    ;       pow(rational_expr, rational_expr)
    ;       exp(rational_expr, rational_expr)
    ;       min(rational_expr, rational_expr)
    ;       max(rational_expr, rational_expr)
    ;       abs(rational_expr)
    ;       sin(rational_expr)
    ;       cos(rational_expr)
    ;       tan(rational_expr).
:- subtype number =< rational_expr.

:- type rational_constraint
    --->    rational_expr = rational_expr
    ;       rational_expr =:= rational_expr
    ;       rational_expr =\= rational_expr
    ;       rational_expr < rational_expr
    ;       rational_expr > rational_expr
    ;       rational_expr =< rational_expr
    ;       <=(rational_expr, rational_expr)
    ;       rational_expr >= rational_expr.
:- func (rational_constraint, rational_constraint) -> rational_constraint.
:- func (rational_constraint ; rational_constraint) -> rational_constraint.

:- pred {+rational_constraint}.
:- runs({}(+)).
:- pred entailed(+rational_constraint).
:- runs(entailed(@+) is semidet).

:- pred minimize(?rational_expr>>rational).
:- runs(minimize(?)).
:- pred maximize(?rational_expr>>rational).
:- runs(maximize(?)).
:- pred inf(?rational_expr>>rational, ?rational_expr>>rational).
:- runs(inf(?, ?)).
:- pred sup(?rational_expr>>rational, ?rational_expr>>rational).
:- runs(sup(?, ?)).
:- pred inf(?rational_expr>>rational, ?rational_expr>>rational, +list(number), -list(rational)).
:- runs(inf(?, ?, ?, ?)).
:- pred sup(?rational_expr>>rational, ?rational_expr>>rational, +list(number), -list(rational)).
:- runs(sup(?, ?, ?, ?)).
:- pred bb_inf(+list(rational_expr), ?rational_expr>>rational, ?rational_expr>>rational).
:- pred bb_inf(+list(rational_expr), ?rational_expr>>rational, ?rational_expr>>rational, -list(rational)).

:- pred ordering(+(list(term) \/ compound(term < term) \/ compound(term > term))).
:- pred dump(+list(term), ?list(unknown), -list(compound)).
:- pred clp_type(?term, -oneof([clpr, clpq])).
