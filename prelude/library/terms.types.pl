% term_hash/2,4, term_variables/3 and cyclic_term/1, which this library exports too, are built-ins.

:- module(terms, []).

:- pred term_size(?term, -nonneg).
:- pred variant(?term, ?term).
:- pred subsumes(?unknown, ?term).
:- pred subsumes_chk(?term, ?term).
:- pred term_subsumer(?term, ?term, -unknown).
:- pred term_factorized(?term, -unknown, -list(compound(unknown = unknown))).

:- pred same_functor(?unknown, ?unknown).
:- pred same_functor(?unknown, ?unknown, ?nonneg).
:- pred same_functor(?unknown, ?unknown, ?atomic, ?nonneg).

:- pred mapargs(pred(+unknown, +unknown), ?unknown, ?unknown).
:- pred mapsubterms(pred(+unknown, +unknown), ?term, -unknown).
:- pred mapsubterms_var(pred(+unknown, +unknown), ?term, -unknown).
:- pred foldsubterms(pred(+unknown, +S, -S), ?term, +S, -S).
:- pred foldsubterms(pred(+unknown, +unknown, +S, -S), ?term, ?unknown, +S, -S).
