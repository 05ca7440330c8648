:- module(thread, []).

:- type concurrent_goals == list(goal) \/ compound(atom:list(callable)).

:- pred concurrent(+integer, +concurrent_goals, +list(thread_option)).
:- pred first_solution(?unknown, +concurrent_goals, +list(thread_option)).

:- pred concurrent_maplist(pred(?A), ?list(A)).
:- runs(concurrent_maplist(?, -)).
:- pred concurrent_maplist(pred(?A, ?B), ?list(A), ?list(B)).
:- runs(concurrent_maplist(?, -, -)).
:- pred concurrent_maplist(pred(?A, ?B, ?C), ?list(A), ?list(B), ?list(C)).
:- runs(concurrent_maplist(?, -, -, -)).

:- pred concurrent_forall(goal, goal).
:- control(concurrent_forall(G, Action), \+ (G, \+ Action)).
:- runs(concurrent_forall(@, @) is det).
:- pred concurrent_forall(goal, goal, +options(unknown)).
:- control(concurrent_forall(G, Action, _), \+ (G, \+ Action)).
:- runs(concurrent_forall(@, @, ?) is det).
:- pred concurrent_and(goal, goal).
:- pred concurrent_and(goal, goal, +options(unknown)).

:- pred call_in_thread(+atomic, goal).
