:- module(uuid, []).

:- pred uuid(-atom).
:- runs(uuid(--) is det).
:- pred uuid(-(atom \/ integer), +list(compound)).
:- runs(uuid(--, ?) is det).
:- pred uuid_property(+atomic, ?compound).
