:- module(modules, []).

% The goals run in the new module, where other predicates may be defined.
:- pred in_temporary_module(?atom, +callable, +callable).
:- pred current_temporary_module(?atom).
