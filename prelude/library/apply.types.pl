:- module(apply, []).

:- pred maplist(pred(?A), ?list(A)).
:- runs(maplist(:, [?]) is det).
:- runs(maplist(:, -) is multi).
:- pred maplist(pred(?A, ?B), ?list(A), ?list(B)).
:- runs(maplist(:, [?], -) is det).
:- runs(maplist(:, -, [?]) is det).
:- runs(maplist(:, -, -) is multi).
:- pred maplist(pred(?A, ?B, ?C), ?list(A), ?list(B), ?list(C)).
:- runs(maplist(:, [?], -, -) is det).
:- runs(maplist(:, -, [?], -) is det).
:- runs(maplist(:, -, -, [?]) is det).
:- runs(maplist(:, -, -, -) is multi).
:- pred maplist(pred(?A, ?B, ?C, ?D), ?list(A), ?list(B), ?list(C), ?list(D)).
:- runs(maplist(:, [?], -, -, -) is det).
:- runs(maplist(:, -, [?], -, -) is det).
:- runs(maplist(:, -, -, -, -) is multi).
:- pred convlist(pred(+A, -B), +list(A), -list(B)).
:- runs(convlist(:, [?], -) is det).
:- runs(convlist(:, -, -)).

:- pred include(pred(+T), +list(T), -list(T)).
:- runs(include(:, [?], -) is det).
:- runs(include(:, ++, --) is det).
:- runs(include(:, -, -)).
:- pred exclude(pred(+T), +list(T), -list(T)).
:- runs(exclude(:, [?], -) is det).
:- runs(exclude(:, ++, --) is det).
:- runs(exclude(:, -, -)).
:- pred partition(pred(+T), +list(T), -list(T), -list(T)).
:- runs(partition(:, [?], -, -) is det).
:- runs(partition(:, ++, --, --) is det).
:- runs(partition(:, -, -, -)).
:- pred partition(pred(+T, -order), +list(T), -list(T), -list(T), -list(T)).
:- runs(partition(:, [?], -, -, -) is det).
:- runs(partition(:, ++, --, --, --) is det).
:- runs(partition(:, -, -, -, -)).

:- pred foldl(pred(?A, +V, -V), ?list(A), +V, -V).
:- runs(foldl(:, [?], ?, ?) is det).
:- runs(foldl(:, -, ?, ?) is multi).
:- pred foldl(pred(?A, ?B, +V, -V), ?list(A), ?list(B), +V, -V).
:- runs(foldl(:, [?], -, ?, ?) is det).
:- runs(foldl(:, -, [?], ?, ?) is det).
:- runs(foldl(:, -, -, ?, ?) is multi).
:- pred foldl(pred(?A, ?B, ?C, +V, -V), ?list(A), ?list(B), ?list(C), +V, -V).
:- runs(foldl(:, [?], -, -, ?, ?) is det).
:- runs(foldl(:, -, -, -, ?, ?)).
:- pred foldl(pred(?A, ?B, ?C, ?D, +V, -V), ?list(A), ?list(B), ?list(C), ?list(D), +V, -V).
:- runs(foldl(:, [?], -, -, -, ?, ?) is det).
:- runs(foldl(:, -, -, -, -, ?, ?)).

:- pred scanl(pred(?A, +V, -V), ?list(A), +V, -list(V)).
:- runs(scanl(:, [?], ?, -) is det).
:- runs(scanl(:, -, ?, -)).
:- pred scanl(pred(?A, ?B, +V, -V), ?list(A), ?list(B), +V, -list(V)).
:- runs(scanl(:, [?], -, ?, -) is det).
:- runs(scanl(:, -, -, ?, -)).
:- pred scanl(pred(?A, ?B, ?C, +V, -V), ?list(A), ?list(B), ?list(C), +V, -list(V)).
:- runs(scanl(:, [?], -, -, ?, -) is det).
:- runs(scanl(:, -, -, -, ?, -)).
:- pred scanl(pred(?A, ?B, ?C, ?D, +V, -V), ?list(A), ?list(B), ?list(C), ?list(D), +V, -list(V)).
:- runs(scanl(:, [?], -, -, -, ?, -) is det).
:- runs(scanl(:, -, -, -, -, ?, -)).

:- pure([
    maplist/2, maplist/3, maplist/4, maplist/5, convlist/3, include/3, exclude/3, partition/4,
    partition/5, foldl/4, foldl/5, foldl/6, foldl/7, scanl/4, scanl/5, scanl/6, scanl/7
]).
