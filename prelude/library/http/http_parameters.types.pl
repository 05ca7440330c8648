% A parameter is Name(Value, Options), or Name(Value) if a closure gives its options.

:- module(http_parameters, []).

:- type http_parameters_option
    --->    attribute_declarations(pred(+atom, -unknown))
    ;       form_data(list(unknown)).
:- extensible(http_parameters_option/0).

:- pred http_parameters(+list(unknown), +list(compound)).
:- runs(http_parameters(?, [?])).
:- pred http_parameters(+list(unknown), +list(compound), +(options(http_parameters_option) \/ compound(atom:unknown))).
:- runs(http_parameters(?, [?], ?)).

:- pred http_convert_parameters(+list(unknown), +list(compound)).
:- pred http_convert_parameters(+list(unknown), +list(compound), pred(+atom, -unknown)).
:- pred http_convert_parameter(+list(term), ?term, +term, -unknown).
