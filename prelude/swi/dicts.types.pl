% Dicts. Most of these also take a list of Key=Value, Key-Value, Key:Value or Key(Value).

:- type dict_key == atom \/ integer \/ oneof([[]]).
:- type dict_source == dict \/ list(compound).

:- type_test(is_dict(dict)).
:- pred is_dict(+term, ?unknown).

:- pred get_dict(?dict_key, +dict, -unknown).

% Releases differ on which of the last two is the new value, and which the new dict.
:- pred get_dict(+dict_key, +dict_source, -unknown, ?unknown, ?unknown).

:- pred put_dict(+dict_source, +dict_source, -dict).
:- pred put_dict(+dict_key, +dict_source, +term, -dict).
:- pred del_dict(?dict_key, +dict_source, ?unknown, -dict).
:- pred dict_create(-dict, ?unknown, +dict_source).
:- pred dict_pairs(?dict_source>>dict, ?unknown, ?dict_source>>list(pair(dict_key, unknown))).
:- pred select_dict(+dict_source, +dict_source, -dict).
:- pred :<(+dict_source, +dict_source).
:- pred >:<(+dict_source, +dict_source).

:- pred b_set_dict(+dict_key, +dict, +term).
:- roles(b_set_dict(_, changed, _)).
:- pred nb_set_dict(+dict_key, +dict, +term).
:- roles(nb_set_dict(_, changed, _)).
:- pred nb_link_dict(+dict_key, +dict, +term).
:- roles(nb_link_dict(_, changed, _)).
