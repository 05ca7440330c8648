:- module(dicts, []).

:- type dicts_key == atom \/ integer.

:- pred dict_keys(+dict, -list(dicts_key)).
:- roles(dict_keys(loose, _)).
:- runs(dict_keys(+, --) is det).
:- pred dict_size(+dict, -nonneg).
:- runs(dict_size(+, --) is det).
:- pred dict_fill(?term, +dicts_key, +dict, -unknown).
:- pred dict_no_fill(?term, ?term, ?term).

:- pred dicts_same_tag(+list(dict), ?unknown).
:- pred dicts_same_keys(+list(dict), ?list(dicts_key)).
:- roles(dicts_same_keys(loose, loose)).
:- runs(dicts_same_keys(?, ?)).
:- pred dicts_to_same_keys(+list(dict), pred(+dicts_key, +dict, +unknown), -list(dict)).
:- pred dicts_join(+dicts_key, +list(dict), -list(dict)).
:- pred dicts_join(+dicts_key, +list(dict), +list(dict), -list(dict)).
:- pred dicts_slice(+list(dicts_key), +list(dict), -list(dict)).
:- roles(dicts_slice(loose, loose, loose)).
:- runs(dicts_slice(?, ?, ?)).
:- pred dicts_to_compounds(?list(dict), ?list(dicts_key), pred(+dicts_key, +dict, +unknown), ?list(callable)).

:- pred mapdict(pred(+dicts_key, +unknown), +dict).
:- runs(mapdict(:, +)).
:- pred mapdict(pred(+dicts_key, +unknown, +unknown), ?dict, ?dict).
:- runs(mapdict(:, ?, ?)).
:- pred mapdict(pred(+dicts_key, +unknown, +unknown, +unknown), ?dict, ?dict, ?dict).
:- runs(mapdict(:, ?, ?, ?)).

:- pure([dict_keys/2, dict_size/2, dicts_same_keys/2, dicts_slice/3]).
