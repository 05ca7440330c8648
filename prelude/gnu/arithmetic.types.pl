% The functions that GNU Prolog adds to iso/arithmetic.types.pl, and predicates on numbers.

:- func inc(evaluable) -> evaluable.
:- func dec(evaluable) -> evaluable.

:- func inc(int_expr) -> int_expr.
:- func dec(int_expr) -> int_expr.
:- func int_expr ^ int_expr -> int_expr.
:- func gcd(evaluable, evaluable) -> int_expr.
:- func msb(evaluable) -> int_expr.
:- func lsb(evaluable) -> int_expr.
:- func popcount(evaluable) -> int_expr.

:- func sinh(evaluable) -> float_expr.
:- func cosh(evaluable) -> float_expr.
:- func tanh(evaluable) -> float_expr.
:- func asinh(evaluable) -> float_expr.
:- func acosh(evaluable) -> float_expr.
:- func atanh(evaluable) -> float_expr.
:- func log(evaluable, evaluable) -> float_expr.
:- func log10(evaluable) -> float_expr.
:- func e -> float_expr.
:- func epsilon -> float_expr.

% "a" is a list of one code, and evaluates to it.
:- tolerated(([int_expr] -> int_expr)).

:- pred succ(?integer>>nonneg, ?integer>>positive_integer).
:- runs(succ(++, --) is det).
:- runs(succ(--, ++) is semidet).
:- pred between(+integer, +integer, ?integer).
:- runs(between(++, ++, ++) is semidet).
:- runs(between(++, ++, --) is nondet).
:- pred for(?integer, +integer, +integer).
:- runs(for(++, ++, ++) is semidet).
:- runs(for(--, ++, ++) is nondet).

:- pred random(-float).
:- runs(random(--) is det).
:- pred random(+integer, +integer, -integer).
:- pred random(+number, +number, -number).
:- runs(random(++, ++, --) is semidet).
:- pred randomize.
:- runs(randomize is det).
:- pred set_seed(+integer).
:- runs(set_seed(++) is det).
:- pred get_seed(-integer).
:- runs(get_seed(--) is det).

:- pure([succ/2, between/3, for/3]).
