:- module(wrong_arity, [zero/1]).
:- use_module(sig).
:- implements(zeroed).  %~ error signature-mismatch
:- type t(T) == list(T).
:- pred zero(t(_)).
zero([]).
