:- module(prolog_versions, []).

:- pred require_prolog_version(+term, +list).
:- pred require_version(+term, +term, +term).
:- pred cmp_versions(?atom, +term, +term).
