:- module(exported_wrong_arity, [greet/2]).  % the mistake
greet(Name) :- format("hi ~w~n", [Name]).
