% A reified condition is a closure that gives true or false.

:- module(reif, []).

:- pred if_(pred(-boolean), goal, goal).
:- control(if_(If, Then, Else), (If, (Then ; Else))).
:- pred cond_t(pred(-boolean), goal, ?boolean).
:- control(cond_t(If, Then, _), (If, (Then ; true))).
:- pred ','(pred(-boolean), pred(-boolean), ?boolean).
:- control(','(A, B, _), (A, (B ; true))).
:- pred ;(pred(-boolean), pred(-boolean), ?boolean).
:- control(;(A, B, _), (A, (true ; B))).

:- pred =(?term, ?term, ?boolean).
:- runs(=(?, ?, --) is multi).
:- pred dif(?term, ?term, ?boolean).
:- runs(dif(?, ?, --) is multi).
:- pred memberd_t(?term, ?list(term), ?boolean).
:- roles(memberd_t(_, loose, _)).
:- runs(memberd_t(?, -, --)).

:- pred tfilter(pred(+T, -boolean), +list(T), -list(T)).
:- runs(tfilter(:, -, -)).
:- pred tpartition(pred(+T, -boolean), +list(T), -list(T), -list(T)).
:- runs(tpartition(:, -, -, -)).
:- pred tmember(pred(+T, -boolean), +list(T)).
:- runs(tmember(:, -)).
:- pred tmember_t(pred(+T, -boolean), +list(T), ?boolean).
:- runs(tmember_t(:, -, --)).

:- pure([(=)/3, dif/3, memberd_t/3]).
