:- module(exceptions, []).

:- pred catch(goal, +term, ?unknown, goal).
:- control(catch(G, _, _, R), (guarded(G) ; R)).
:- roles(catch(_, _, caught, _)).
:- runs(catch(?, ?, ?, ?) is det).
:- pred exception(?term, ?unknown).
:- pred exception_type(+term, +term).
