:- module(coin, []).
:- use_module(odds).

toss(Side) :- Side = heads, Side = tails.  %~ warning never-succeeds
:- begin_odds.
spin(Side) :- Side = heads, Side = tails.
