:- module(good, [zero/1, bump/3, extra/1]).
:- use_module(sig).
:- implements(counter).
:- type t == integer.
:- type step == int.
:- pred zero(t).
zero(0).
:- pred bump(number, t, t).
bump(_, N, N).
:- pred extra(t).
extra(1).
