log_line(File, Line) :-
    open(File, append, Out),
    writeln(Out, Line),
    close(Out).
