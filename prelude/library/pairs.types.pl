:- module(pairs, []).

:- pred pairs_keys_values(+list(pair(K, V)), -list(K), -list(V)).
:- pred pairs_keys_values(-list(pair(K, V)), +list(K), +list(V)).
:- runs(pairs_keys_values([?], -, -) is det).
:- runs(pairs_keys_values(++, --, --) is det).
:- runs(pairs_keys_values(-, [?], [?]) is semidet).
:- runs(pairs_keys_values(--, ++, ++) is semidet).
:- runs(pairs_keys_values(-, [?], -) is det).
:- runs(pairs_keys_values(-, -, [?]) is det).
:- runs(pairs_keys_values(-, -, -) is multi).
:- pred pairs_keys(+list(pair(K, _)), -list(K)).
:- runs(pairs_keys([?], -) is det).
:- runs(pairs_keys(++, --) is det).
:- runs(pairs_keys(-, [?]) is det).
:- runs(pairs_keys(-, -) is multi).
:- pred pairs_values(+list(pair(_, V)), -list(V)).
:- runs(pairs_values([?], -) is det).
:- runs(pairs_values(++, --) is det).
:- runs(pairs_values(-, [?]) is det).
:- runs(pairs_values(-, -) is multi).
:- pred group_pairs_by_key(+list(pair(K, V)), -list(pair(K, list(V)))).
:- runs(group_pairs_by_key([?], -) is det).
:- runs(group_pairs_by_key(++, --) is det).
:- runs(group_pairs_by_key(-, -)).
:- pred transpose_pairs(+list(pair(K, V)), -list(pair(V, K))).
:- runs(transpose_pairs([?], -) is det).
:- runs(transpose_pairs(++, --) is det).
:- runs(transpose_pairs(-, -)).
:- pred map_list_to_pairs(pred(+V, -K), +list(V), -list(pair(K, V))).
:- runs(map_list_to_pairs(:, [?], -) is det).
:- runs(map_list_to_pairs(:, -, -)).

:- pure([
    pairs_keys_values/3, pairs_keys/2, pairs_values/2, group_pairs_by_key/2, transpose_pairs/2,
    map_list_to_pairs/3
]).
