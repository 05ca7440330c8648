:- module(plunit, []).

:- pred begin_tests(+atom).
:- pred begin_tests(+atom, +list(unknown)).
:- pred end_tests(+atom).

:- pred run_tests.
:- runs(run_tests is semidet).
:- pred run_tests(+(callable \/ list(callable))).
:- runs(run_tests(?) is semidet).
:- pred run_tests(+(callable \/ list(callable)), +options(unknown)).
:- pred running_tests.
:- pred set_test_options(+list(compound)).
:- pred load_test_files(+list(unknown)).
:- pred test_report(+atom).
:- pred current_test(?atom, ?unknown, ?integer, ?unknown, ?list(unknown)).
:- pred current_test_unit(?atom, ?list(unknown)).
