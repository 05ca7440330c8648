:- module(uuid, []).

:- pred uuid(-atom).
:- runs(uuid(--) is det).
:- pred uuid(-(atom \/ integer), +list(compound)).
:- runs(uuid(--, ?) is det).
:- pred is_uuid(?term).
:- runs(is_uuid(@) is semidet).
:- pred uuid_property(+atomic, ?compound).

:- pure([is_uuid/1]).
