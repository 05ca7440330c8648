% Dicts. Most of these also take a list of Key=Value, Key-Value, Key:Value or Key(Value).

:- type dict_key == atom \/ integer \/ oneof([[]]).
:- type dict_source == dict \/ list(compound).

:- type_test(is_dict(dict)).
:- runs(is_dict(@) is semidet).
:- pred is_dict(+term, ?unknown).
:- runs(is_dict(?, ?) is semidet).

:- pred get_dict(?dict_key, +dict, -unknown).
:- roles(get_dict(key, dict, field)).
:- runs(get_dict(++, +, ?) is semidet).
:- runs(get_dict(--, +, ?) is nondet).
:- runs(get_dict(--, ++, --) is nondet).

% Releases differ on which of the last two is the new value, and which the new dict.
:- pred get_dict(+dict_key, +dict_source, -unknown, ?unknown, ?unknown).
:- roles(get_dict(key, dict, field, _, _)).
:- runs(get_dict(++, +, ?, ?, ?) is semidet).

:- pred put_dict(+dict_source, +dict_source, -dict).
:- runs(put_dict(+, +, -) is det).
:- pred put_dict(+dict_key, +dict_source, +term, -dict).
:- runs(put_dict(++, +, ?, -) is det).
:- pred del_dict(?dict_key, +dict_source, ?unknown, -dict).
:- roles(del_dict(key, dict, field, _)).
:- runs(del_dict(++, +, ?, -) is semidet).
:- pred dict_create(-dict, ?unknown, +dict_source).
:- runs(dict_create(-, ?, +) is det).
:- pred dict_pairs(?dict_source>>dict, ?unknown, ?dict_source>>list(pair(dict_key, unknown))).
:- runs(dict_pairs(+, ?, -) is det).
:- runs(dict_pairs(-, ?, +) is det).
:- pred dict_same_keys(?dict_source>>dict, ?dict_source>>dict).
:- runs(dict_same_keys(+, -) is det).
:- runs(dict_same_keys(-, +) is det).
:- pred select_dict(+dict_source, +dict_source, -dict).
:- runs(select_dict(+, +, -) is semidet).
:- pred :<(+dict_source, +dict_source).
:- runs(:<(+, +) is semidet).
:- pred >:<(+dict_source, +dict_source).
:- runs(>:<(+, +) is semidet).

:- pred b_set_dict(+dict_key, +dict, +term).
:- roles(b_set_dict(_, changed, _)).
:- runs(b_set_dict(++, +, ?) is det).
:- pred nb_set_dict(+dict_key, +dict, +term).
:- roles(nb_set_dict(_, changed, _)).
:- runs(nb_set_dict(++, +, ?) is det).
:- pred nb_link_dict(+dict_key, +dict, +term).
:- roles(nb_link_dict(_, changed, _)).
:- runs(nb_link_dict(++, +, ?) is det).

:- pure([
    is_dict/1, is_dict/2, get_dict/3, get_dict/5, put_dict/3, put_dict/4, del_dict/4, dict_create/3,
    dict_pairs/3, dict_same_keys/2, select_dict/3, (:<)/2, (>:<)/2
]).
