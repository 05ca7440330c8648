:- module(uri, []).

% A part that is absent stays unbound.
:- type uri_parts == compound(uri_components(unknown, unknown, unknown, unknown, unknown)).
:- type uri_field == oneof([scheme, authority, path, search, fragment]).
:- type uri_authority_parts == compound(uri_authority(unknown, unknown, unknown, unknown)).

:- pred uri_components(?any_text>>atom, ?uri_parts).
:- pred uri_data(?uri_field, ?uri_parts, ?unknown).
:- pred uri_data(?uri_field, ?uri_parts, ?unknown, -uri_parts).
:- pred uri_authority_components(?any_text>>atom, ?uri_authority_parts).
:- pred uri_authority_data(?oneof([user, password, host, port]), ?uri_authority_parts, ?unknown).
:- pred uri_query_components(?any_text>>atom, ?list(compound)>>list(compound(atom = atom))).

:- pred uri_is_global(+term).
:- pred uri_resolve(+any_text, +any_text, -atom).
:- pred uri_normalized(+any_text, -atom).
:- pred uri_normalized(+any_text, +any_text, -atom).
:- pred iri_normalized(+any_text, -atom).
:- pred iri_normalized(+any_text, +any_text, -atom).
:- pred uri_normalized_iri(+any_text, -atom).
:- pred uri_normalized_iri(+any_text, +any_text, -atom).

:- pred uri_encoded(+oneof([query_value, fragment, path, segment]), ?any_text>>atom, ?any_text>>atom).
:- pred uri_iri(?any_text>>atom, ?any_text>>atom).
:- pred uri_file_name(?any_text>>atom, ?file_spec>>atom).
