toggle(Xs, R) :- length(Xs, N), ( \+ N -> R = empty ; R = full ).  % the mistake
