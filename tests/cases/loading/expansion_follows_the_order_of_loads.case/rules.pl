:- module(rules, []).
toss(Side) :- Side = heads, Side = tails.
