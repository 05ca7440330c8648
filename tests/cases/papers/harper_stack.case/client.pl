:- module(client, []).
:- use_module(s).
:- pred go.
go :- my_stack(S), push(1, S, _).
go :- push(1, [], _).  %~ error opaque-type
go :- my_stack(S), length(S, _).  %~ error opaque-type
undeclared :- my_stack(S), S = [_|_].  %~ error opaque-type
