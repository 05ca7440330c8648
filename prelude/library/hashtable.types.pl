% A table changes in place, so nothing is known of what is read from it.

:- module(hashtable, []).

:- type hashtable == compound.

:- pred ht_new(-hashtable).
:- runs(ht_new(-) is det).
:- pred ht_is_hashtable(?term).
:- pred ht_size(+hashtable, -nonneg).
:- runs(ht_size(+, --) is det).
:- pred ht_put(+hashtable, +term, +term).
:- roles(ht_put(changed, _, _)).
:- runs(ht_put(+, +, ?) is det).
:- pred ht_put(+hashtable, +term, +term, +term, -unknown).
:- roles(ht_put(changed, _, _, _, _)).
:- pred ht_put_new(+hashtable, +term, +term).
:- roles(ht_put_new(changed, _, _)).
:- pred ht_update(+hashtable, +term, ?unknown, +term).
:- roles(ht_update(changed, _, _, _)).
:- pred ht_del(+hashtable, +term, -unknown).
:- roles(ht_del(changed, _, _)).
:- pred ht_get(+hashtable, +term, -unknown).
:- runs(ht_get(+, +, ?) is semidet).
:- pred ht_gen(+hashtable, ?unknown, ?unknown).
:- pred ht_pairs(?hashtable, ?list(pair(unknown, unknown))).
:- pred ht_keys(+hashtable, -list(unknown)).
:- runs(ht_keys(+, -) is det).
