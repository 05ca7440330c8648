:- module(wrong_alias, [zero/1, bump/3]).
:- use_module(sig).
:- implements(counter).  %~ error signature-mismatch
:- type t == integer.
:- type step == number.
:- pred zero(t).
zero(0).
:- pred bump(step, t, t).
bump(_, N, N).
