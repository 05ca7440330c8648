:- module(client, []).
:- use_module(sig).
:- use_module(good, []).
:- use_module(general, []).
:- pred start(module(zeroed, M), M:t).
start(M, T) :- M:zero(T).
start(M, T) :- M:bump(1, T, T).  %~ error
start(_, 0).  %~ error
:- pred twice(module(counter, M), M:t).
twice(M, T) :- start(M, Z), M:bump(2, Z, T).
twice(M, T) :- M:bump(a, T, T).  %~ error type-mismatch
twice(M, T) :- foldl(M:bump, [1, 2], T, _).
twice(M, T) :- maplist(start(M), [T]).
twice(_, T) :- good:zero(T).  %~ error
:- pred narrow(module(zeroed)).
narrow(M) :- twice(M, _).  %~ error
:- pred go.
go :- twice(good, T), good:bump(1, T, _).
go :- twice(good, T), general:bump(1, T, _).  %~ error
go :- good:zero(0).  %~ error opaque-type
go :- good:zero(T), good:bump(1.5, T, _).  %~ error type-mismatch
go :- good:extra(_).  %~ flagged
go :- twice(3, _).  %~ error
go :- twice(nowhere, _).  %~ error
go :- M = good, twice(M, T), good:bump(1, T, _).
go :- maplist(narrow, [good, general]).
go :- pick(M), M:zero(Z), M:bump(1, Z, _).
go :- pick(M), M:zero(Z), good:bump(1, Z, _).  %~ error
go :- pick(M), pick(N), M:zero(Z), N:bump(1, Z, _).  %~ error
:- pred pick(module(counter)).
pick(good).
pick(M) :- ( 1 > 2 -> M = good ; M = general ).
pick(sig).  %~ error
