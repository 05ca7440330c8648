:- module(plugin, []).
:- use_module(hooks).
hooks:hook(1) :- mine.
hooks:hook(a).  %~ error type-mismatch
hooks:plain([a]).
mine.
