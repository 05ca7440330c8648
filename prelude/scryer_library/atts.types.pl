% The checker itself types the put_atts/2 and get_atts/2 that attribute/1 generates.

:- module(atts, []).

% The library expands these, and does not export them. The last two reach another module's attributes.
:- pred attribute(+term).
:- pred get_atts(?term, +atom, ?unknown).
:- pred put_atts(?term, +atom, +term).

:- pred term_attributed_variables(?term, -list(unknown)).
:- runs(term_attributed_variables(?, -) is det).
