:- module(engine, []).
toss(Side) :- Side = heads, Side = tails.  %~ warning never-succeeds
