:- module(freeze, []).

:- pred freeze(?term, goal).
