% An atom where the clause's variable of that name is meant.
count([], 0).
count([_|rest], N) :- count(Rest, M), N is M + 1.  %~ warning suspicious

show(Price) :- format("~w~n", [price]).  %~ warning suspicious

:- dynamic at/1.
door(hall, yard).
go :- at(Here), door(Here, There), retract(at(here)), assertz(at(There)).  %~ warning suspicious

% An atom may name the variable beside it.
arguments([port, Port], Port).
setting(Pairs, Width) :- memberchk(width-Width, Pairs).
is_file(File) :- File == file.
