:- module(random, []).

:- pred random(-float).
:- pred random(+integer, +integer, -integer).
:- pred random(+number, +number, -number).
:- pred random_between(+integer, +integer, -integer).

:- pred maybe.
:- pred maybe(+number).
:- pred maybe(+integer, +integer).

:- pred random_member(-T, +list(T)).
:- pred random_select(-T, +list(T), -list(T)).
:- pred random_select(+T, -list(T), +list(T)).
:- pred random_permutation(+list(T), -list(T)).
:- pred random_permutation(-list(T), +list(T)).
:- pred random_subseq(+list(T), -list(T), -list(T)).
:- pred random_subseq(-list(T), +list(T), +list(T)).
:- pred random_perm2(+T, +T, -T, -T).
:- pred random_perm2(-T, -T, +T, +T).

:- pred randseq(+integer, +evaluable, -list(integer)).
:- pred randset(+integer, +evaluable, -list(integer)).
:- pred random_numlist(+number, +integer, +integer, -list(integer)).

:- pred getrand(-unknown).
:- pred setrand(+term).
