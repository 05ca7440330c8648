:- module(cont, []).

:- pred reset(goal, ?unknown, -unknown).
:- control(reset(G, _, _), apart(G)).
:- pred shift(?unknown).
