:- module(error, []).

:- pred must_be(+atom, ?term).
:- roles(must_be(type, typed)).
:- runs(must_be(@+, @)).

% The term has mode ?, so that the name of the type alone picks the line.
:- pred can_be(+oneof([integer]), ?integer).
:- pred can_be(+oneof([not_less_than_zero]), ?nonneg).
:- pred can_be(+oneof([atom, character, in_character, octet_character]), ?atom).
:- pred can_be(+oneof([chars, octet_chars]), ?chars).
:- pred can_be(+oneof([list]), ?list(term)).
:- pred can_be(+oneof([boolean]), ?boolean).
:- pred can_be(+atom, ?term).
:- runs(can_be(@+, @)).

:- pred instantiation_error.
:- raises(instantiation_error/0).
:- pred instantiation_error(?term).
:- raises(instantiation_error/1).
:- pred type_error(?term, ?term).
:- raises(type_error/2).
:- pred type_error(?term, ?term, ?term).
:- raises(type_error/3).
:- pred domain_error(?term, ?term).
:- raises(domain_error/2).
:- pred domain_error(?term, ?term, ?term).
:- raises(domain_error/3).
:- pred representation_error(?term).
:- raises(representation_error/1).
:- pred resource_error(?term).
:- raises(resource_error/1).

:- pred call_with_error_context(goal, +pair(term, term)).
:- control(call_with_error_context(G, Context), (Context, G)).
