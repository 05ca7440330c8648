:- use_module(ids).
:- subtype atom =< id.
:- func twice(evaluable) -> evaluable.
go :- use(name), _ is twice(1).
