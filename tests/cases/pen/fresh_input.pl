% A new variable where a list is gone through.
:- use_module(library(apply)).
:- use_module(library(yall)).
total([], 0).
total([X|Xs], Sum) :- total(Rest, Part), Sum is Part + X.  %~ warning suspicious
is_new(Town, Visited) :- \+ member(Town, Visitd).  %~ warning suspicious
names :- reverse(Found, Names), findall(Name, current_op(_, _, Name), Found), print(Names).  %~ warning suspicious
rows(Rows) :- maplist(Row>>length(Row, 3), Rows).  %~ warning unbound

% Enumerating is meant where the term is then looked at.
bits([]).
bits([Bit|Bits]) :- member(Bit, [0, 1]), bits(Bits).
shortest(Bits) :- bits(Found), sum_list(Found, 2), !, Bits = Found.
natural(N) :- length(_List, N).
