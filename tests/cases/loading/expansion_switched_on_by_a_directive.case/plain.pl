:- module(plain, []).
:- use_module(odds).

toss(Side) :- Side = heads, Side = tails.  %~ warning never-succeeds
