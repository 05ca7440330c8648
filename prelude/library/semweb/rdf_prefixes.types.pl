:- module(rdf_prefixes, []).

% Prefix:Local is turned into an atom when the call is loaded.
:- type rdf_resource == atom \/ compound(atom:atom).
:- type rdf_prefix == atom \/ compound(atom:atom).

:- pred rdf_register_prefix(+atom, +atom).
:- pred rdf_register_prefix(+atom, +atom, +options(unknown)).
:- pred rdf_register_ns(+atom, +atom).
:- pred rdf_register_ns(+atom, +atom, +options(unknown)).
:- pred rdf_unregister_prefix(+atom).
:- pred rdf_prefix(+rdf_prefix, +atom).
:- runs(rdf_register_prefix(@+, @+) is det).
:- runs(rdf_register_prefix(@+, @+, ?) is det).

:- pred rdf_current_prefix(?rdf_prefix>>atom, ?atom).
:- pred rdf_current_ns(?rdf_prefix>>atom, ?atom).
:- runs(rdf_current_prefix(-, --) is multi).
:- runs(rdf_current_ns(-, --) is multi).

% What has no prefix to expand or to split off comes back as it is.
:- pred rdf_global_id(?unknown, ?unknown).
:- pred rdf_global_object(?unknown, ?unknown).
:- pred rdf_global_term(?term, ?unknown).

:- pred rdf_meta(+callable).
