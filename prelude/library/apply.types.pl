:- module(apply, []).

:- pred maplist(pred(?A), ?list(A)).
:- pred maplist(pred(?A, ?B), ?list(A), ?list(B)).
:- pred maplist(pred(?A, ?B, ?C), ?list(A), ?list(B), ?list(C)).
:- pred maplist(pred(?A, ?B, ?C, ?D), ?list(A), ?list(B), ?list(C), ?list(D)).
:- pred convlist(pred(+A, -B), +list(A), -list(B)).

:- pred include(pred(+T), +list(T), -list(T)).
:- pred exclude(pred(+T), +list(T), -list(T)).
:- pred partition(pred(+T), +list(T), -list(T), -list(T)).
:- pred partition(pred(+T, -order), +list(T), -list(T), -list(T), -list(T)).

:- pred foldl(pred(?A, +V, -V), ?list(A), +V, -V).
:- pred foldl(pred(?A, ?B, +V, -V), ?list(A), ?list(B), +V, -V).
:- pred foldl(pred(?A, ?B, ?C, +V, -V), ?list(A), ?list(B), ?list(C), +V, -V).
:- pred foldl(pred(?A, ?B, ?C, ?D, +V, -V), ?list(A), ?list(B), ?list(C), ?list(D), +V, -V).

:- pred scanl(pred(?A, +V, -V), ?list(A), +V, -list(V)).
:- pred scanl(pred(?A, ?B, +V, -V), ?list(A), ?list(B), +V, -list(V)).
:- pred scanl(pred(?A, ?B, ?C, +V, -V), ?list(A), ?list(B), ?list(C), +V, -list(V)).
:- pred scanl(pred(?A, ?B, ?C, ?D, +V, -V), ?list(A), ?list(B), ?list(C), ?list(D), +V, -list(V)).
