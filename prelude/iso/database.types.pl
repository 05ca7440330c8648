% Adding, finding and removing clauses.

:- type predicate_indicator == compound(atom/integer).

:- pred asserta(+callable).
:- roles(asserta(asserted)).
:- pred assertz(+callable).
:- roles(assertz(asserted)).

:- pred retract(+callable).
:- roles(retract(stored)).
:- pred retractall(+callable).
:- roles(retractall(emptied)).
:- pred clause(+callable, -unknown).
:- roles(clause(stored, _)).

:- pred abolish(+predicate_indicator).

:- pred current_predicate(?predicate_indicator).
:- roles(current_predicate(probed)).
