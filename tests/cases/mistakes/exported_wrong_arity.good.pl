:- module(exported_wrong_arity, [greet/1]).
greet(Name) :- format("hi ~w~n", [Name]).
