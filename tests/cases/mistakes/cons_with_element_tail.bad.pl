rev([], Acc, Acc).
rev([X|Xs], Acc, Out) :- rev(Xs, [X|Acc], Out).
backwards(Out) :- rev(0, [], Out).  % the mistake
