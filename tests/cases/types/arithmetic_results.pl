:- pred i(+integer, +float, -integer).
i(N, _, R) :- R is N * N - N // 2 + abs(N) mod 3 + max(N, 1).
i(_, F, R) :- R is round(F) + truncate(F * 2) + ceiling(F).
i(N, F, R) :- R is N + F.  %~ flagged
i(N, _, R) :- R is sqrt(N).  %~ flagged
i(N, _, R) :- R is N * pi.  %~ flagged
i(_, F, R) :- R is F mod 2.  %~ flagged
i(_, F, R) :- R is 1 << F.  %~ flagged
i(N, _, R) :- R is N / 2.  %~ warning wider-result
i(N, _, R) :- R is random(N) + N ^ 2.
:- pred f(+integer, -float).
f(N, R) :- R is N / 2.0 + float(N).
f(N, R) :- R is N + 1.  %~ flagged
f(N, R) :- R is integer(N * 0.5).  %~ flagged
