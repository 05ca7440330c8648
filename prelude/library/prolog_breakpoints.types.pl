:- module(prolog_breakpoints, []).

:- pred set_breakpoint(+term, +integer, +integer, -integer).
:- pred set_breakpoint(+term, +term, +integer, +integer, -integer).
:- pred set_breakpoint_condition(+integer, +any_text).
:- pred delete_breakpoint(+integer).
:- pred breakpoint_property(?integer, ?compound).
