:- module(random, []).

:- pred random(-float).
:- runs(random(--) is det).
:- pred random(+integer, +integer, -integer).
:- pred random(+number, +number, -number).
:- runs(random(++, ++, --)).
:- pred random_between(+integer, +integer, -integer).
:- runs(random_between(++, ++, --) is semidet).

:- pred maybe.
:- runs(maybe is semidet).
:- pred maybe(+number).
:- runs(maybe(++) is semidet).
:- pred maybe(+integer, +integer).
:- runs(maybe(++, ++) is semidet).

:- pred random_member(-T, +list(T)).
:- runs(random_member(?, [?]) is semidet).
:- runs(random_member(--, ++) is semidet).
:- runs(random_member(?, +)).
:- pred random_select(-T, +list(T), -list(T)).
:- pred random_select(+T, -list(T), +list(T)).
:- runs(random_select(?, [?], -) is semidet).
:- runs(random_select(?, -, [?]) is det).
:- pred random_permutation(+list(T), -list(T)).
:- pred random_permutation(-list(T), +list(T)).
:- runs(random_permutation([?], -) is det).
:- runs(random_permutation(++, --) is det).
:- runs(random_permutation(-, [?]) is det).
:- runs(random_permutation(--, ++) is det).
:- pred random_subseq(+list(T), -list(T), -list(T)).
:- pred random_subseq(-list(T), +list(T), +list(T)).
:- pred random_perm2(+T, +T, -T, -T).
:- pred random_perm2(-T, -T, +T, +T).
:- runs(random_perm2(?, ?, ?, ?) is det).

:- pred randseq(+integer, +evaluable, -list(integer)).
:- roles(randseq(_, loose, _)).
:- runs(randseq(++, ++, --)).
:- pred randset(+integer, +evaluable, -list(integer)).
:- roles(randset(_, loose, _)).
:- runs(randset(++, ++, --)).
:- pred random_numlist(+number, +integer, +integer, -list(integer)).

:- pred getrand(-unknown).
:- runs(getrand(--) is det).
:- pred setrand(+term).
:- runs(setrand(++) is det).
