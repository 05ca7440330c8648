:- module(assoc, []).

:- type assoc(K, V) ---> t ; t(K, V, oneof([<, -, >]), assoc(K, V), assoc(K, V)).
:- type assoc == assoc(term, term).

:- type_test(is_assoc(assoc(term, term))).
:- runs(is_assoc(?)).

:- pred empty_assoc(-assoc(_, _)).
:- runs(empty_assoc(--) is det).
:- pred list_to_assoc(+list(pair(K, V)), -assoc(K, V)).
:- runs(list_to_assoc(+, -) is det).
:- runs(list_to_assoc(++, --) is det).
:- pred ord_list_to_assoc(+list(pair(K, V)), -assoc(K, V)).
:- runs(ord_list_to_assoc([?], -) is det).
:- runs(ord_list_to_assoc(++, --) is det).
:- runs(ord_list_to_assoc(?, -)).
:- pred assoc_to_list(+assoc(K, V), -list(pair(K, V))).
:- runs(assoc_to_list(+, -) is det).
:- runs(assoc_to_list(++, --) is det).
:- runs(assoc_to_list(-, -)).
:- pred assoc_to_keys(+assoc(K, _), -list(K)).
:- runs(assoc_to_keys(+, -) is det).
:- runs(assoc_to_keys(++, --) is det).
:- runs(assoc_to_keys(-, -)).
:- pred assoc_to_values(+assoc(_, V), -list(V)).
:- runs(assoc_to_values(+, -) is det).
:- runs(assoc_to_values(++, --) is det).
:- runs(assoc_to_values(-, -)).

% A key that is found is one of the tree's, hence -K.
:- pred get_assoc(-K, +assoc(K, V), -V).
:- runs(get_assoc(?, +, ?) is semidet).
:- runs(get_assoc(?, ++, --) is semidet).
:- pred get_assoc(-K, +assoc(K, V), -V, -assoc(K, V), +V).
:- runs(get_assoc(?, +, ?, -, ?) is semidet).
:- pred gen_assoc(-K, +assoc(K, V), -V).
:- runs(gen_assoc(?, +, ?) is nondet).
:- runs(gen_assoc(--, ++, --) is nondet).
:- pred min_assoc(+assoc(K, V), -K, -V).
:- runs(min_assoc(+, ?, ?) is semidet).
:- runs(min_assoc(++, --, --) is semidet).
:- runs(min_assoc(-, ?, ?)).
:- pred max_assoc(+assoc(K, V), -K, -V).
:- runs(max_assoc(+, ?, ?) is semidet).
:- runs(max_assoc(++, --, --) is semidet).
:- runs(max_assoc(-, ?, ?)).

:- pred put_assoc(+K, +assoc(K, V), +V, -assoc(K, V)).
:- runs(put_assoc(?, +, ?, -) is det).
:- runs(put_assoc(++, ++, ++, --) is det).
:- pred del_assoc(-K, +assoc(K, V), -V, -assoc(K, V)).
:- runs(del_assoc(?, +, ?, ?) is semidet).
:- runs(del_assoc(?, ++, --, --) is semidet).
:- pred del_min_assoc(+assoc(K, V), -K, -V, -assoc(K, V)).
:- runs(del_min_assoc(+, ?, ?, ?) is semidet).
:- runs(del_min_assoc(++, --, --, --) is semidet).
:- runs(del_min_assoc(-, ?, ?, ?)).
:- pred del_max_assoc(+assoc(K, V), -K, -V, -assoc(K, V)).
:- runs(del_max_assoc(+, ?, ?, ?) is semidet).
:- runs(del_max_assoc(++, --, --, --) is semidet).
:- runs(del_max_assoc(-, ?, ?, ?)).

:- pred map_assoc(pred(+V), +assoc(_, V)).
:- runs(map_assoc(:, +) is det).
:- pred map_assoc(pred(+A, -B), +assoc(K, A), -assoc(K, B)).
:- runs(map_assoc(:, +, -) is det).

:- pure([
    is_assoc/1, empty_assoc/1, list_to_assoc/2, ord_list_to_assoc/2, assoc_to_list/2,
    assoc_to_keys/2, assoc_to_values/2, get_assoc/3, get_assoc/5, gen_assoc/3, min_assoc/3,
    max_assoc/3, put_assoc/4, del_assoc/4, del_min_assoc/4, del_max_assoc/4, map_assoc/2,
    map_assoc/3
]).
