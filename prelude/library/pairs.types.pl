:- module(pairs, []).

:- pred pairs_keys_values(+list(pair(K, V)), -list(K), -list(V)).
:- pred pairs_keys_values(-list(pair(K, V)), +list(K), +list(V)).
:- pred pairs_keys(+list(pair(K, _)), -list(K)).
:- pred pairs_values(+list(pair(_, V)), -list(V)).
:- pred group_pairs_by_key(+list(pair(K, V)), -list(pair(K, list(V)))).
:- pred transpose_pairs(+list(pair(K, V)), -list(pair(V, K))).
:- pred map_list_to_pairs(pred(+V, -K), +list(V), -list(pair(K, V))).
