:- module(prolog_statistics, []).

:- pred time(goal).
:- control(time(G), G).
:- pred call_time(goal, -dict).
:- control(call_time(G, _), G).
:- pred call_time(goal, -dict, -callable).
:- control(call_time(G, _, _), (guarded(G) ; true)).

:- pred statistics.
:- pred statistics(-dict).
:- pred thread_statistics(?atomic, -dict).

:- pred profile(goal).
:- pred profile(goal, +options(unknown)).
:- pred show_profile(+options(unknown)).
:- pred profile_data(-dict).
:- pred profile_procedure_data(?callable, -dict).
