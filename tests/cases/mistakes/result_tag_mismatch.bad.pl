classify(N, small) :- N < 10, !.
classify(_, large).
is_big(N) :- classify(N, Size), Size == big.  % the mistake
