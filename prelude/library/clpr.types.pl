% Constraints over the reals. Every number is an expression.

:- module(clpr, []).

:- type real_expr
    --->    #(oneof([pi, p, e, zero]))
    ;       +(real_expr)
    ;       -(real_expr)
    ;       real_expr + real_expr
    ;       real_expr - real_expr
    ;       real_expr * real_expr
    ;       real_expr / real_expr
    ;       real_expr ^ real_expr
    ;       pow(real_expr, real_expr)
    ;       exp(real_expr, real_expr)
    ;       min(real_expr, real_expr)
    ;       max(real_expr, real_expr)
    ;       abs(real_expr)
    ;       sin(real_expr)
    ;       cos(real_expr)
    ;       tan(real_expr).
:- subtype number =< real_expr.

:- type real_constraint
    --->    real_expr = real_expr
    ;       real_expr =:= real_expr
    ;       real_expr =\= real_expr
    ;       real_expr < real_expr
    ;       real_expr > real_expr
    ;       real_expr =< real_expr
    ;       <=(real_expr, real_expr)
    ;       real_expr >= real_expr.
:- func (real_constraint, real_constraint) -> real_constraint.
:- func (real_constraint ; real_constraint) -> real_constraint.

:- pred {+real_constraint}.
:- runs({}(+)).
:- pred entailed(+real_constraint).
:- runs(entailed(@+) is semidet).

:- pred minimize(?real_expr>>number).
:- runs(minimize(?)).
:- pred maximize(?real_expr>>number).
:- runs(maximize(?)).
:- pred inf(?real_expr>>number, ?real_expr>>number).
:- runs(inf(?, ?)).
:- pred sup(?real_expr>>number, ?real_expr>>number).
:- runs(sup(?, ?)).
:- pred inf(?real_expr>>number, ?real_expr>>number, +list(number), -list(number)).
:- runs(inf(?, ?, ?, ?)).
:- pred sup(?real_expr>>number, ?real_expr>>number, +list(number), -list(number)).
:- runs(sup(?, ?, ?, ?)).
:- pred bb_inf(+list(real_expr), ?real_expr>>number, ?real_expr>>number).
:- pred bb_inf(+list(real_expr), ?real_expr>>number, ?real_expr>>number, -list(number), +evaluable).

:- pred ordering(+(list(term) \/ compound(term < term) \/ compound(term > term))).
:- pred dump(+list(term), ?list(unknown), -list(compound)).
:- pred clp_type(?term, -oneof([clpr, clpq])).
