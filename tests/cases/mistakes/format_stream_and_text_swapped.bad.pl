report(File, N) :-
    open(File, write, Out),
    format("~d rows~n", [N], Out),  % the mistake
    close(Out).
