% One branch is right, and the other is the mistake.
:- trust_pred use(integer).
:- trust_pred put(V, list(V), list(V)).
:- pred a(integer, list(integer), list(integer)).
a(N, _, _) :- ( N > 0 -> M is N + 1 ; M = 1 ), use(M).
a(N, _, _) :- ( N > 0 -> M = N + 1 ; M = 1 ), use(M).  %~ flagged
a(N, L, _) :- ( N > 0 -> M = L ; M = 1 ), use(M).  %~ flagged
a(N, L, R) :- ( N > 0 -> M = N + 1 ; M = 1 ), put(M, L, R).  %~ flagged
