:- module(uri, []).

% A part that is absent stays unbound.
:- type uri_parts
    ==      compound(uri_components(unknown, unknown, unknown, unknown, unknown))
    \/      compound(urn_components(unknown, unknown, unknown, unknown, unknown)).
:- type uri_field == oneof([scheme, authority, path, search, fragment, nid, nss]).
:- type uri_authority_parts == compound(uri_authority(unknown, unknown, unknown, unknown)).

:- pred uri_components(?any_text>>atom, ?uri_parts).
:- runs(uri_components(++, -) is det).
:- runs(uri_components(--, +) is det).
:- pred uri_data(?uri_field, ?uri_parts, ?unknown).
:- runs(uri_data(--, -, ?)).
:- pred uri_data(?uri_field, ?uri_parts, ?unknown, -uri_parts).
:- runs(uri_data(--, -, ?, -)).
:- pred uri_authority_components(?any_text>>atom, ?uri_authority_parts).
:- runs(uri_authority_components(++, -) is det).
:- runs(uri_authority_components(--, +) is det).
:- pred uri_authority_data(?oneof([user, password, host, port]), ?uri_authority_parts, ?unknown).
:- runs(uri_authority_data(--, -, ?)).
:- pred uri_query_components(?any_text>>atom, ?list(compound)>>list(compound(atom = atom))).
:- runs(uri_query_components(++, --)).
:- runs(uri_query_components(--, +) is det).

:- pred uri_edit(+(compound \/ list), +any_text, -atom).
:- roles(uri_edit(_, _, loose)).
:- runs(uri_edit(?, ?, ?)).
:- pred uri_is_global(+term).
:- runs(uri_is_global(@) is semidet).
:- pred uri_resolve(+any_text, +any_text, -atom).
:- runs(uri_resolve(++, ++, --) is det).
:- pred uri_normalized(+any_text, -atom).
:- runs(uri_normalized(++, --) is det).
:- pred uri_normalized(+any_text, +any_text, -atom).
:- runs(uri_normalized(++, ++, --) is det).
:- pred iri_normalized(+any_text, -atom).
:- runs(iri_normalized(++, --) is det).
:- pred iri_normalized(+any_text, +any_text, -atom).
:- runs(iri_normalized(++, ++, --) is det).
:- pred uri_normalized_iri(+any_text, -atom).
:- runs(uri_normalized_iri(++, --) is det).
:- pred uri_normalized_iri(+any_text, +any_text, -atom).
:- runs(uri_normalized_iri(++, ++, --) is det).

:- pred uri_encoded(+oneof([query_value, fragment, path, segment]), ?any_text>>atom, ?any_text>>atom).
:- runs(uri_encoded(++, ++, --) is det).
:- runs(uri_encoded(++, --, ++) is det).
:- pred uri_iri(?any_text>>atom, ?any_text>>atom).
:- runs(uri_iri(++, --) is det).
:- runs(uri_iri(--, ++) is det).
:- pred uri_file_name(?any_text>>atom, ?file_spec>>atom).
:- runs(uri_file_name(++, --) is semidet).
:- runs(uri_file_name(?, ?)).

:- pure([
    uri_components/2, uri_data/3, uri_data/4, uri_authority_components/2, uri_authority_data/3,
    uri_query_components/2, uri_edit/3, uri_is_global/1, uri_resolve/3, uri_normalized/2,
    uri_normalized/3, iri_normalized/2, iri_normalized/3, uri_normalized_iri/2,
    uri_normalized_iri/3, uri_encoded/3, uri_iri/2
]).
