:- module(sig, []).
:- begin_signature(counter).
:- type t.
:- type step == integer.
:- pred zero(t).
:- pred bump(step, t, t).
:- end_signature(counter).
:- begin_signature(zeroed).
:- type t.
:- pred zero(t).
:- end_signature(zeroed).
