remember(K, V) :- assertz(memo(K, V)).
define(Name) :- Head =.. [Name, 1], assertz(Head).
check :- remember(a, 1), memo(a, N), N > 0, assertz((twice(X, Y) :- Y is 2 * X)), twice(1, 2).
