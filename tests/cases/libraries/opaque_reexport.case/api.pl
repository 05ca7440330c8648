:- module(api, []).
:- reexport(ids).
:- type ids == list(id).
