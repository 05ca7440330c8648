:- module(assoc, []).

:- type assoc(K, V) ---> t ; t(K, V, oneof([<, -, >]), assoc(K, V), assoc(K, V)).
:- type assoc == assoc(term, term).

:- type_test(is_assoc(assoc(term, term))).

:- pred empty_assoc(-assoc(_, _)).
:- pred list_to_assoc(+list(pair(K, V)), -assoc(K, V)).
:- pred ord_list_to_assoc(+list(pair(K, V)), -assoc(K, V)).
:- pred assoc_to_list(+assoc(K, V), -list(pair(K, V))).
:- pred assoc_to_keys(+assoc(K, _), -list(K)).
:- pred assoc_to_values(+assoc(_, V), -list(V)).

% A key that is found is one of the tree's, hence -K.
:- pred get_assoc(-K, +assoc(K, V), -V).
:- pred get_assoc(-K, +assoc(K, V), -V, -assoc(K, V), +V).
:- pred gen_assoc(-K, +assoc(K, V), -V).
:- pred min_assoc(+assoc(K, V), -K, -V).
:- pred max_assoc(+assoc(K, V), -K, -V).

:- pred put_assoc(+K, +assoc(K, V), +V, -assoc(K, V)).
:- pred del_assoc(-K, +assoc(K, V), -V, -assoc(K, V)).
:- pred del_min_assoc(+assoc(K, V), -K, -V, -assoc(K, V)).
:- pred del_max_assoc(+assoc(K, V), -K, -V, -assoc(K, V)).

:- pred map_assoc(pred(+V), +assoc(_, V)).
:- pred map_assoc(pred(+A, -B), +assoc(K, A), -assoc(K, B)).
