% Looking into the tables that table/1 keeps. A goal that is named here is not run.

:- module(tables, []).

:- pred tfindall(+T, goal, -list(T)).
:- control(tfindall(T, G, _), apart((G, T))).

:- pred get_call(+callable, -blob, -callable).
:- pred get_calls(?callable, -blob, -callable).
:- pred get_returns(+blob, -callable).
:- pred get_returns(+blob, -callable, -unknown).
:- pred get_returns_and_tvs(+blob, -callable, -atom).
:- pred get_returns_and_dls(+blob, -callable, ?unknown).
:- pred get_returns_for_call(+callable, ?callable).
:- pred get_residual(+callable, -list(unknown)).

:- pred abolish_table_pred(+callable).
:- pred abolish_table_call(+callable).
:- pred abolish_table_call(+callable, ?options(unknown)).
:- pred abolish_table_subgoals(+callable, ?options(unknown)).
