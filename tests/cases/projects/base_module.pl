% The module sees the predicates of another, which it does not load.
:- module(base_module, [run/0]).
:- set_module(base(application)).

run :- start_application.
