report(File, N) :-
    open(File, write, Out),
    format(Out, "~d rows~n", [N]),
    close(Out).
