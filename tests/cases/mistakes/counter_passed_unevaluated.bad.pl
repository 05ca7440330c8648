ticks(0, []) :- !.
ticks(N, [N|Ts]) :- succ(M, N), ticks(M, Ts).
fewer(N, Ts) :- ticks(N - 1, Ts).  % the mistake
