:- module(arithmetic, []).

:- pred expmod(+integer, +integer, +integer, -integer).
:- pred lcm(+integer, +integer, -integer).
:- pred lsb(+integer, -nonneg).
:- pred msb(+integer, -nonneg).
:- pred popcount(+integer, -nonneg).
:- runs(expmod(++, ++, ++, --)).
:- runs(lcm(++, ++, --) is det).
:- runs(lsb(++, --) is det).
:- runs(msb(++, --) is det).
:- runs(popcount(++, --) is det).

:- pred number_to_rational(+number, -rational).
:- pred number_to_rational(+number, +number, -rational).
:- pred rational_numerator_denominator(+rational, -integer, -integer).

:- pure([lcm/3, lsb/2, msb/2, popcount/2]).
