:- module(prolog_clause, []).

:- pred clause_info(+blob, -unknown, -unknown, -unknown).
:- pred clause_info(+blob, -unknown, -unknown, -unknown, +options(unknown)).
:- pred clause_name(+blob, -unknown).
:- pred predicate_name(+callable, -unknown).
