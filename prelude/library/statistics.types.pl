:- module(prolog_statistics, []).

:- pred time(goal).
:- control(time(G), G).
:- runs(time(?) is det).
:- pred call_time(goal, -dict).
:- control(call_time(G, _), G).
:- runs(call_time(?, -) is det).
:- pred call_time(goal, -dict, -callable).
:- control(call_time(G, _, _), (guarded(G) ; true)).
:- runs(call_time(?, -, -)).

:- pred statistics.
:- runs(statistics is det).
:- pred statistics(-dict).
:- runs(statistics(-) is det).
:- pred thread_statistics(?atomic, -dict).

:- pred profile(goal).
:- pred profile(goal, +options(unknown)).
:- pred show_profile(+options(unknown)).
:- pred profile_data(-dict).
:- pred profile_procedure_data(?callable, -dict).
