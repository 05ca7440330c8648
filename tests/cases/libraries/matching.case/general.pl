:- module(general, [zero/1, bump/3]).
:- use_module(sig).
:- implements(counter).
:- type t ---> z.
:- type step == integer.
:- pred zero(t).
zero(z).
:- pred bump(_, T, T).
bump(_, N, N).
