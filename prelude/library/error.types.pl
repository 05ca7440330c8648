:- module(error, []).

:- pred must_be(+callable, ?term).
:- roles(must_be(type, typed)).
:- runs(must_be(@+, @) is det).
:- pred is_of_type(+callable, ?term).
:- roles(is_of_type(type, typed)).
:- runs(is_of_type(@+, @) is semidet).
:- pred current_type(?callable, ?unknown, -callable).
:- runs(current_type(-, ?, -)).

:- pred type_error(?term, ?term).
:- raises(type_error/2).
:- runs(type_error(@, @)).
:- pred domain_error(?term, ?term).
:- raises(domain_error/2).
:- runs(domain_error(@, @)).
:- pred existence_error(?term, ?term).
:- raises(existence_error/2).
:- runs(existence_error(@, @)).
:- pred existence_error(?term, ?term, ?term).
:- raises(existence_error/3).
:- runs(existence_error(@, @, @)).
:- pred permission_error(?term, ?term, ?term).
:- raises(permission_error/3).
:- runs(permission_error(@, @, @)).
:- pred instantiation_error(?term).
:- raises(instantiation_error/1).
:- runs(instantiation_error(@)).
:- pred uninstantiation_error(?term).
:- raises(uninstantiation_error/1).
:- runs(uninstantiation_error(@)).
:- pred representation_error(?term).
:- raises(representation_error/1).
:- runs(representation_error(@)).
:- pred resource_error(?term).
:- raises(resource_error/1).
:- runs(resource_error(@)).
:- pred syntax_error(?term).
:- raises(syntax_error/1).
:- runs(syntax_error(@)).

:- pure([
    must_be/2, is_of_type/2, type_error/2, domain_error/2, existence_error/2, existence_error/3,
    permission_error/3, instantiation_error/1, uninstantiation_error/1, representation_error/1,
    resource_error/1, syntax_error/1
]).
