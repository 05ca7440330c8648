:- module(job, []).
go :- tools:saw, tools:drill.
stop :- tools:plane.  %~ warning unknown-predicate
