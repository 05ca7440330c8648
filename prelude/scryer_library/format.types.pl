:- module(format, []).

:- pred format(+chars, +list(term)).
:- roles(format(format, arguments)).
:- runs(format(++, [@])).
:- pred format(+stream, +chars, +list(term)).
:- roles(format(_, format, arguments)).
:- runs(format(@+, ++, [@])).
:- pred format_(+chars, +list(term))// .
:- roles(format_(format, arguments, _, _)).
:- runs(format_(++, [@], ?, ?)).

:- pred portray_clause(?term).
:- pred portray_clause(+stream, ?term).
:- pred portray_clause_(?term)// .
:- pred listing(+compound).
:- runs(portray_clause(@)).
:- runs(portray_clause(@+, @)).
