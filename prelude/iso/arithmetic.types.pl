% Arithmetic. An int_expr evaluates to an integer and a float_expr to a float.
% Each function has one most general constructor, and may have more specific ones.
% What stands here holds in every dialect, so / and ** promise no more than a number.

:- type evaluable --->
        evaluable + evaluable
    ;   evaluable - evaluable
    ;   evaluable * evaluable
    ;   evaluable / evaluable
    ;   evaluable ** evaluable
    ;   evaluable ^ evaluable
    ;   -(evaluable)
    ;   +(evaluable)
    ;   abs(evaluable)
    ;   sign(evaluable)
    ;   min(evaluable, evaluable)
    ;   max(evaluable, evaluable)
    ;   float_integer_part(evaluable)
    ;   float_fractional_part(evaluable).

:- type int_expr --->
        int_expr + int_expr
    ;   int_expr - int_expr
    ;   int_expr * int_expr
    ;   int_expr ^ nonneg
    ;   -(int_expr)
    ;   +(int_expr)
    ;   abs(int_expr)
    ;   sign(int_expr)
    ;   min(int_expr, int_expr)
    ;   max(int_expr, int_expr)
    ;   evaluable // evaluable
    ;   div(evaluable, evaluable)
    ;   mod(evaluable, evaluable)
    ;   rem(evaluable, evaluable)
    ;   evaluable >> evaluable
    ;   evaluable << evaluable
    ;   evaluable /\ evaluable
    ;   evaluable \/ evaluable
    ;   xor(evaluable, evaluable)
    ;   \(evaluable)
    ;   truncate(evaluable)
    ;   round(evaluable)
    ;   ceiling(evaluable)
    ;   floor(evaluable).

:- type float_expr --->
        float_expr + evaluable ; evaluable + float_expr ; float_expr + float_expr
    ;   float_expr - evaluable ; evaluable - float_expr ; float_expr - float_expr
    ;   float_expr * evaluable ; evaluable * float_expr ; float_expr * float_expr
    ;   float_expr / evaluable ; evaluable / float_expr ; float_expr / float_expr
    ;   -(float_expr)
    ;   +(float_expr)
    ;   abs(float_expr)
    ;   sign(float_expr)
    ;   min(float_expr, float_expr)
    ;   max(float_expr, float_expr)
    ;   float_integer_part(float_expr)
    ;   float_fractional_part(float_expr)
    ;   float(evaluable)
    ;   sqrt(evaluable)
    ;   exp(evaluable)
    ;   log(evaluable)
    ;   sin(evaluable)
    ;   cos(evaluable)
    ;   tan(evaluable)
    ;   asin(evaluable)
    ;   acos(evaluable)
    ;   atan(evaluable)
    ;   atan2(evaluable, evaluable)
    ;   pi.

:- subtype integer =< int_expr.
:- subtype float =< float_expr.
:- subtype int_expr =< evaluable.
:- subtype float_expr =< evaluable.
:- subtype number =< evaluable.

:- pred is(-integer, +int_expr).
:- pred is(-float, +float_expr).
:- pred is(-number, +evaluable).
:- runs(is(--, ++) is det).

:- pred =:=(+evaluable, +evaluable).
:- runs(=:=(++, ++) is semidet).
:- pred =\=(+evaluable, +evaluable).
:- runs(=\=(++, ++) is semidet).
:- pred <(+evaluable, +evaluable).
:- runs(<(++, ++) is semidet).
:- pred =<(+evaluable, +evaluable).
:- runs(=<(++, ++) is semidet).
:- pred >(+evaluable, +evaluable).
:- runs(>(++, ++) is semidet).
:- pred >=(+evaluable, +evaluable).
:- runs(>=(++, ++) is semidet).

% These take integers. An operand may be any expression that is not surely a float.
:- rejected(//(float_expr, term) -> integer).       :- rejected(//(term, float_expr) -> integer).
:- rejected(mod(float_expr, term) -> integer).      :- rejected(mod(term, float_expr) -> integer).
:- rejected(rem(float_expr, term) -> integer).      :- rejected(rem(term, float_expr) -> integer).
:- rejected(div(float_expr, term) -> integer).      :- rejected(div(term, float_expr) -> integer).
:- rejected(>>(float_expr, term) -> integer).       :- rejected(>>(term, float_expr) -> integer).
:- rejected(<<(float_expr, term) -> integer).       :- rejected(<<(term, float_expr) -> integer).
:- rejected(/\(float_expr, term) -> integer).       :- rejected(/\(term, float_expr) -> integer).
:- rejected(\/(float_expr, term) -> integer).       :- rejected(\/(term, float_expr) -> integer).
:- rejected(xor(float_expr, term) -> integer).      :- rejected(xor(term, float_expr) -> integer).
:- rejected(\(float_expr) -> integer).

:- pure([(is)/2, (=:=)/2, (=\=)/2, (<)/2, (=<)/2, (>)/2, (>=)/2]).
