:- module(tool, []).
go :- stop.  %~ warning unknown-predicate
