:- module(prolog_listing, []).

:- pred listing.
:- runs(listing is det).
:- pred listing(?term).
:- runs(listing(?) is det).
:- pred listing(?term, +options(unknown)).
:- runs(listing(?, ?) is det).
:- pred portray_clause(?term).
:- runs(portray_clause(@) is det).
:- pred portray_clause(+stream, ?term).
:- runs(portray_clause(++, @) is det).
:- pred portray_clause(+stream, ?term, +(list(unknown) \/ compound(atom:list(unknown)))).
:- runs(portray_clause(++, @, ?) is det).
