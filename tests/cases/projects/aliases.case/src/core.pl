:- module(core, [run/1]).
:- use_module(util(text/pad)).
:- pred run(integer).
run(N) :- pad(N).
run(_) :- pad(x).  %~ error type-mismatch
