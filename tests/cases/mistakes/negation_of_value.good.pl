toggle(Xs, R) :- length(Xs, N), ( N =:= 0 -> R = empty ; R = full ).
