:- module(broadcast, []).

:- pred broadcast(?term).
:- pred broadcast_request(?unknown).
:- pred listen(?term, goal).
:- pred listen(?term, ?term, goal).
:- pred listening(?unknown, ?unknown, ?unknown).
:- pred unlisten(?term).
:- pred unlisten(?term, ?term).
:- pred unlisten(?term, ?term, ?term).
