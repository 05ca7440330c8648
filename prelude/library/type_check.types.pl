% The type_check pack: its predefined types, its coercions and its directives.

:- module(type_check, []).

:- type any == unknown.
:- type cmp == order.
:- type string == text.

:- type type_check_switch == oneof([on, off]).
:- type type_check_option ---> check(type_check_switch) ; runtime(type_check_switch) ; verbose(type_check_switch).
:- extensible(type_check_option/0).

:- pred type_check_options(+list(type_check_option)).
:- pred runtime_type_check(+type_check_switch).

:- pred type_to_any(?term, ?unknown).
:- pred any_to_type(?unknown, ?unknown, ?term).
:- roles(any_to_type(_, typed, type)).
