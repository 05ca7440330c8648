:- module(thread, []).

:- type concurrent_goals == list(goal) \/ compound(atom:list(callable)).

:- pred concurrent(+integer, +concurrent_goals, +list(thread_option)).
:- pred first_solution(?unknown, +concurrent_goals, +list(thread_option)).

:- pred concurrent_maplist(pred(?A), ?list(A)).
:- pred concurrent_maplist(pred(?A, ?B), ?list(A), ?list(B)).
:- pred concurrent_maplist(pred(?A, ?B, ?C), ?list(A), ?list(B), ?list(C)).

:- pred concurrent_forall(goal, goal).
:- control(concurrent_forall(G, Action), apart((G, Action))).
:- pred concurrent_forall(goal, goal, +options(unknown)).
:- control(concurrent_forall(G, Action, _), apart((G, Action))).
:- pred concurrent_and(goal, goal).
:- control(concurrent_and(G, Test), (G, Test)).
:- pred concurrent_and(goal, goal, +options(unknown)).
:- control(concurrent_and(G, Test, _), (G, Test)).

:- pred call_in_thread(+atomic, goal).
:- control(call_in_thread(Thread, G), (Thread, G)).
