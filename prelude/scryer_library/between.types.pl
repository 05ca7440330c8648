:- module(between, []).

:- pred between(+integer, +integer, ?integer).
:- runs(between(++, ++, ++) is semidet).
:- runs(between(++, ++, --) is nondet).

:- pred numlist(?integer, ?list(integer)).
:- pred numlist(?integer, ?integer, ?list(integer)).
:- runs(numlist(--, --)).
:- runs(numlist(--, --, --)).

:- pred gen_int(?integer).
:- pred gen_nat(?integer>>nonneg).
:- pred repeat(+integer).
:- runs(gen_int(--) is multi).
:- runs(gen_nat(--) is multi).
:- runs(repeat(++) is nondet).

:- pure([between/3, gen_int/1, gen_nat/1, repeat/1]).
