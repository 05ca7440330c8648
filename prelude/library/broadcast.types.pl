:- module(broadcast, []).

:- pred broadcast(?term).
:- runs(broadcast(?) is det).
:- pred broadcast_request(?unknown).
:- runs(broadcast_request(?)).
:- pred listen(?term, goal).
:- runs(listen(@, @) is det).
:- pred listen(?term, ?term, goal).
:- runs(listen(@, @, @) is det).
:- pred listening(?unknown, ?unknown, ?unknown).
:- runs(listening(?, ?, ?)).
:- pred unlisten(?term).
:- runs(unlisten(@) is det).
:- pred unlisten(?term, ?term).
:- runs(unlisten(@, @) is det).
:- pred unlisten(?term, ?term, ?term).
:- runs(unlisten(@, @, @) is det).
