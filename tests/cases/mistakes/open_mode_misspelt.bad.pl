log_line(File, Line) :-
    open(File, apend, Out),  % the mistake
    writeln(Out, Line),
    close(Out).
