:- module(random, []).

:- pred maybe.
:- pred random(-float).
:- pred random_integer(+integer, +integer, -integer).
:- pred set_random(+compound(seed(integer))).
:- runs(maybe is semidet).
:- runs(random(--) is det).
:- runs(random_integer(?, ?, --) is semidet).
