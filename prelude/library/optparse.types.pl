:- module(optparse, []).

% One list of properties for each option.
:- type opt_specs == list(list(compound)).

:- pred opt_arguments(+opt_specs, -list(compound), -list(unknown)).
:- pred opt_parse(+opt_specs, +list(atomic), -list(compound), -list(unknown)).
:- pred opt_parse(+opt_specs, +list(atomic), -list(compound), -list(unknown), +options(unknown)).
:- pred opt_help(+opt_specs, -atom).
