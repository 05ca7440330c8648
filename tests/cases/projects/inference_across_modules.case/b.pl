:- module(b, []).
:- use_module(a).
go :- total([1], S), S > 0.
go :- total(3, _).  %~ warning never-succeeds
go :- names(Ns), succ(Ns, _).  %~ warning never-succeeds
go :- names(Ns), total(Ns, _).  %~ warning suspicious
