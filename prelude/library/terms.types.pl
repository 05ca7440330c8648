% term_hash/2,4, term_variables/3 and cyclic_term/1, which this library exports too, are built-ins.

:- module(terms, []).

:- pred term_size(?term, -nonneg).
:- runs(term_size(@, --) is det).
:- pred variant(?term, ?term).
:- runs(variant(@, @) is semidet).
:- pred subsumes(?unknown, ?term).
:- runs(subsumes(?, ?)).
:- pred subsumes_chk(?term, ?term).
:- runs(subsumes_chk(@, @) is semidet).
:- pred term_subsumer(?term, ?term, -unknown).
:- runs(term_subsumer(?, ?, ?) is det).
:- pred term_factorized(?term, -unknown, -list(compound(unknown = unknown))).
:- runs(term_factorized(?, ?, -) is det).

:- pred same_functor(?unknown, ?unknown).
:- runs(same_functor(@+, -) is det).
:- runs(same_functor(-, @+) is det).
:- pred same_functor(?unknown, ?unknown, ?nonneg).
:- runs(same_functor(@+, -, --) is det).
:- runs(same_functor(-, @+, --) is det).
:- pred same_functor(?unknown, ?unknown, ?atomic, ?nonneg).
:- runs(same_functor(@+, -, --, --) is det).
:- runs(same_functor(-, @+, --, --) is det).
:- runs(same_functor(-, -, ++, ++) is det).

:- pred mapargs(pred(+unknown, +unknown), ?unknown, ?unknown).
:- runs(mapargs(:, ?, ?)).
:- pred mapsubterms(pred(+unknown, +unknown), ?term, -unknown).
:- runs(mapsubterms(:, ?, ?)).
:- pred mapsubterms_var(pred(+unknown, +unknown), ?term, -unknown).
:- runs(mapsubterms_var(:, ?, ?)).
:- pred foldsubterms(pred(+unknown, +S, -S), ?term, +S, -S).
:- runs(foldsubterms(:, ?, ?, ?)).
:- pred foldsubterms(pred(+unknown, +unknown, +S, -S), ?term, ?unknown, +S, -S).
:- runs(foldsubterms(:, ?, ?, ?, ?)).

:- pure([
    term_size/2, variant/2, subsumes/2, subsumes_chk/2, term_subsumer/3, term_factorized/3,
    same_functor/2, same_functor/3, same_functor/4, mapargs/3, mapsubterms/3, mapsubterms_var/3,
    foldsubterms/4, foldsubterms/5
]).
