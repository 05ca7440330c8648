% The goals among the options of a test run before its body, and bind its variables.
:- use_module(library(plunit)).
size(3).
:- begin_tests(sizes).
test(each, forall(size(N))) :- N > 0.
test(prepared, [setup(tmp_file(sizes, File)), cleanup(delete_file(File))]) :-
    open(File, write, Out),
    close(Out).
test(provided, [condition(size(N)), true(M == 4)]) :- M is N + 1.
:- end_tests(sizes).
