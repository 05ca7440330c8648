:- module(uuid, []).

:- pred uuid(-atom).
:- pred uuid(-(atom \/ integer), +list(compound)).
:- pred uuid_property(+atomic, ?compound).
