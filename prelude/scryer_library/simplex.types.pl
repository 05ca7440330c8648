% The state of a linear program is a compound of the library's own.

:- module(simplex, []).

:- pred gen_state(-compound).
:- pred constraint(+compound, +compound, -compound).
:- pred constraint(+term, +compound, +compound, -compound).
:- pred constraint_add(+term, +list(term), +compound, -compound).
:- pred maximize(+list(term), +compound, -compound).
:- pred minimize(+list(term), +compound, -compound).

:- pred objective(+compound, -number).
:- pred variable_value(+compound, +term, -number).
:- pred shadow_price(+compound, +term, -number).

:- pred transportation(+list(evaluable), +list(evaluable), +list(list(evaluable)), -list(list(number))).
:- pred assignment(+list(list(evaluable)), -list(list(number))).
