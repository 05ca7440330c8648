:- module(missing_pred, [zero/1]).
:- use_module(sig).
:- implements(counter).  %~ error signature-mismatch
:- type t == integer.
:- type step == integer.
:- pred zero(t).
zero(0).
:- pred bump(step, t, t).
bump(_, N, N).
