:- module(error, []).

:- pred must_be(+callable, ?term).
:- roles(must_be(type, typed)).
:- pred is_of_type(+callable, ?term).
:- roles(is_of_type(type, typed)).
:- pred current_type(?callable, ?unknown, -callable).

:- pred type_error(?term, ?term).
:- raises(type_error/2).
:- pred domain_error(?term, ?term).
:- raises(domain_error/2).
:- pred existence_error(?term, ?term).
:- raises(existence_error/2).
:- pred existence_error(?term, ?term, ?term).
:- raises(existence_error/3).
:- pred permission_error(?term, ?term, ?term).
:- raises(permission_error/3).
:- pred instantiation_error(?term).
:- raises(instantiation_error/1).
:- pred uninstantiation_error(?term).
:- raises(uninstantiation_error/1).
:- pred representation_error(?term).
:- raises(representation_error/1).
:- pred resource_error(?term).
:- raises(resource_error/1).
:- pred syntax_error(?term).
:- raises(syntax_error/1).
