% The checker itself types the put_atts/2 and get_atts/2 that attribute/1 generates.

:- module(atts, []).

:- pred attribute(+term).

:- pred term_attributed_variables(?term, -list(unknown)).
:- runs(term_attributed_variables(?, -) is det).
