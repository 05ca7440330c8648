% One variable where two are meant, and a comma where the same clause has a bar.
:- use_module(library(clpfd)).

gap(X, Y, Gap) :- Y > 0, Gap is X - X.                             %~ warning suspicious
apart(Start, End) :- Start #=< Start #\/ End #=< 0.                %~ warning suspicious
joined(Front, Count) :- append(Front, All, All), length(All, Count). %~ warning suspicious

is_nan(X) :- X =\= X.
squared(X, Y) :- Y is X * X.
is_sorted(Xs) :- sort(Xs, Xs).
here(Folder) :- working_directory(Old, Old), Folder = Old.

:- type json == integer \/ list(json).
:- pred second(+list(json), -json).
second([First|Rest], Item) :- nth0(1, [First, Rest], Item).        %~ warning suspicious
second([First|Rest], First) :- format("~w before ~w~n", [First, Rest]).
