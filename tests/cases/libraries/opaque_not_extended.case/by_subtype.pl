:- module(by_subtype, []).
:- use_module(ids).
:- type mine ---> mine.
:- subtype mine =< id.  %~ error
