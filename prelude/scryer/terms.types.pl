% What Scryer Prolog adds to the standard's terms and arithmetic.

:- func [] -> atom.

% The names that must_be/2 knows beyond those of core/.
:- type character == char.
:- type in_character == char.
:- type octet_character == char.
:- type octet_chars == chars.
:- type not_less_than_zero == nonneg.

:- func rdiv(evaluable, evaluable) -> evaluable.
:- func gcd(evaluable, evaluable) -> int_expr.
:- func e -> float_expr.
:- func epsilon -> float_expr.

:- type_test(rational(rational)).
:- runs(rational(@) is semidet).

:- pred error(+term, ?term).
:- raises(error/2).

:- pure([rational/1]).
