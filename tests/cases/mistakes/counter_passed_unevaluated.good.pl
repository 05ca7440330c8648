ticks(0, []) :- !.
ticks(N, [N|Ts]) :- succ(M, N), ticks(M, Ts).
fewer(N, Ts) :- M is N - 1, ticks(M, Ts).
