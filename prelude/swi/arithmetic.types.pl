% The functions that SWI-Prolog adds to iso/arithmetic.types.pl, and predicates on numbers.
% A function is listed if any release of version 9 or 10 has it.

:- func rdiv(evaluable, evaluable) -> evaluable.
:- func rational(evaluable) -> evaluable.
:- func rationalize(evaluable) -> evaluable.
:- func eval(evaluable) -> evaluable.
:- func roundtoward(evaluable, oneof([to_nearest, to_positive, to_negative, to_zero])) -> evaluable.
:- func copysign(evaluable, evaluable) -> evaluable.
:- func plus(evaluable, evaluable) -> evaluable.
:- func maxr(evaluable, evaluable) -> evaluable.
:- func minr(evaluable, evaluable) -> evaluable.

:- func int_expr ** nonneg -> int_expr.
:- func integer(evaluable) -> int_expr.
:- func ceil(evaluable) -> int_expr.
:- func trunc(evaluable) -> int_expr.
:- func succ(evaluable) -> int_expr.
:- func gcd(evaluable, evaluable) -> int_expr.
:- func lcm(evaluable, evaluable) -> int_expr.
:- func msb(evaluable) -> int_expr.
:- func lsb(evaluable) -> int_expr.
:- func popcount(evaluable) -> int_expr.
:- func getbit(evaluable, evaluable) -> int_expr.
:- func powm(evaluable, evaluable, evaluable) -> int_expr.
:- func cmpr(evaluable, evaluable) -> int_expr.
:- func numerator(evaluable) -> int_expr.
:- func denominator(evaluable) -> int_expr.
:- func random(evaluable) -> int_expr.
:- func realtime -> int_expr.
:- func max_integer -> int_expr.
:- func min_integer -> int_expr.
:- func max_tagged_integer -> int_expr.
:- func min_tagged_integer -> int_expr.

:- func copysign(float_expr, evaluable) -> float_expr.
:- func nexttoward(evaluable, evaluable) -> float_expr.
:- func atan(evaluable, evaluable) -> float_expr.
:- func cot(evaluable) -> float_expr.
:- func acot(evaluable) -> float_expr.
:- func acoth(evaluable) -> float_expr.
:- func sinh(evaluable) -> float_expr.
:- func cosh(evaluable) -> float_expr.
:- func tanh(evaluable) -> float_expr.
:- func asinh(evaluable) -> float_expr.
:- func acosh(evaluable) -> float_expr.
:- func atanh(evaluable) -> float_expr.
:- func log(evaluable, evaluable) -> float_expr.
:- func log2(evaluable) -> float_expr.
:- func log10(evaluable) -> float_expr.
:- func lgamma(evaluable) -> float_expr.
:- func erf(evaluable) -> float_expr.
:- func erfc(evaluable) -> float_expr.
:- func e -> float_expr.
:- func inf -> float_expr.
:- func nan -> float_expr.
:- func epsilon -> float_expr.
:- func cputime -> float_expr.
:- func random_float -> float_expr.

% One character evaluates to its code, however it is written.
:- tolerated([int_expr] -> int_expr).
:- tolerated([char] -> int_expr).
:- tolerated(string -> int_expr).

:- type between_limit == integer \/ oneof([inf, infinite]).

:- pred between(+integer, +between_limit, ?integer).
:- runs(between(++, ++, ++) is semidet).
:- runs(between(++, ++, --) is nondet).
:- pred succ(?integer>>nonneg, ?integer>>positive_integer).
:- runs(succ(++, --) is det).
:- runs(succ(--, ++) is semidet).
:- pred plus(?integer, ?integer, ?integer).
:- runs(plus(++, ++, --) is det).
:- runs(plus(++, --, ++) is det).
:- runs(plus(--, ++, ++) is det).
:- pred divmod(+integer, +integer, -integer, -integer).
:- runs(divmod(++, ++, --, --) is det).
:- pred nth_integer_root_and_remainder(+integer, +integer, -integer, -integer).
:- runs(nth_integer_root_and_remainder(++, ++, --, --) is det).
:- pred bounded_number(?number, ?number, +number).
:- runs(bounded_number(--, --, ++)).
:- pred float_class(+float, -oneof([nan, infinite, zero, subnormal, normal])).
:- runs(float_class(++, --) is det).
:- pred float_parts(+number, ?number, ?integer, ?integer).
:- runs(float_parts(++, --, --, --)).

:- type_test(rational(rational)).
:- runs(rational(@) is semidet).
:- pred rational(+term, -integer, -integer).
:- runs(rational(@, --, --) is semidet).

:- pred current_arithmetic_function(?callable).
:- runs(current_arithmetic_function(@+) is semidet).
:- runs(current_arithmetic_function(-) is multi).

:- type random_setting ---> seed(term) ; state(term).

:- pred set_random(+random_setting).
:- runs(set_random(@+) is det).
:- pred random_property(?random_setting).
:- runs(random_property(-)).

:- pure([
    between/3, succ/2, plus/3, divmod/4, nth_integer_root_and_remainder/4, bounded_number/3,
    float_class/2, float_parts/4, rational/1, rational/3
]).
