:- module(prolog_listing, []).

:- pred listing.
:- pred listing(?term).
:- pred listing(?term, +options(unknown)).
:- pred portray_clause(?term).
:- pred portray_clause(+stream, ?term).
:- pred portray_clause(+stream, ?term, +(list(unknown) \/ compound(atom:list(unknown)))).
