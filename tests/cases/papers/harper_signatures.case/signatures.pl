% Harper and Lillibridge, section 1.1: the full, partial and opaque signatures of one structure.
:- module(signatures, []).
:- use_module(s, []).
:- begin_signature(full).
:- type t == integer.
:- type u == pred(integer, integer).
:- pred f(pred(integer, integer)).
:- end_signature(full).
:- begin_signature(partial_1).
:- type t.
:- type u == pred(t, t).
:- pred f(u).
:- end_signature(partial_1).
:- begin_signature(partial_2).
:- type t == integer.
:- type u.
:- pred f(u).
:- end_signature(partial_2).
:- begin_signature(opaque).
:- type t.
:- type u.
:- pred f(u).
:- end_signature(opaque).

:- trust_pred full(module(full)), partial_1(module(partial_1)), partial_2(module(partial_2)), opaque(module(opaque)).

:- pred s_matches_all.
s_matches_all :- full(s), partial_1(s), partial_2(s), opaque(s).
:- pred from_full(module(full)).
from_full(M) :- partial_1(M), partial_2(M), opaque(M).
:- pred from_partial(module(partial_1), module(partial_2)).
from_partial(A, B) :- opaque(A), opaque(B).
from_partial(A, _) :- full(A).  %~ error type-mismatch
from_partial(A, _) :- partial_2(A).  %~ error type-mismatch
from_partial(_, B) :- partial_1(B).  %~ error type-mismatch
:- pred from_opaque(module(opaque)).
from_opaque(M) :- partial_1(M).  %~ error type-mismatch
