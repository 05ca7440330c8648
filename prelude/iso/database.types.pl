% Adding, finding and removing clauses.

:- type predicate_indicator == compound(atom/integer).

:- pred asserta(+callable).
:- roles(asserta(asserted)).
:- runs(asserta(@+) is det).
:- pred assertz(+callable).
:- roles(assertz(asserted)).
:- runs(assertz(@+) is det).

:- pred retract(+callable).
:- roles(retract(removed)).
:- runs(retract(+) is nondet).
:- pred retractall(+callable).
:- roles(retractall(emptied)).
:- runs(retractall(@+) is det).
:- pred clause(+callable, -unknown).
:- roles(clause(stored, _)).
:- runs(clause(+, -) is nondet).

:- pred abolish(+predicate_indicator).
:- runs(abolish(@+) is det).

:- pred current_predicate(?predicate_indicator).
:- roles(current_predicate(probed)).
:- runs(current_predicate(++) is semidet).
:- runs(current_predicate(+) is nondet).
:- runs(current_predicate(-)).
