% Cooking a meal on two hobs as early as possible, in Scryer Prolog's CLP(Z).
% The types are in kitchen.types.pl, and poterm.toml sets the dialect.

:- use_module(library(clpz)).
:- use_module(library(dcgs)).
:- use_module(library(format)).
:- use_module(library(lists)).
:- use_module(library(reif)).

steps([ step("boil water", 8, hob),
        step("cook pasta", 10, hob),
        step("chop onions", 4, board),
        step("fry onions", 6, hob),
        step("simmer sauce", 12, hob),
        step("grate cheese", 3, board)
      ]).

orders(["boil water"-"cook pasta", "chop onions"-"fry onions", "fry onions"-"simmer sauce"]).

room(hob, 2).
room(board, 1).

new_job(Step, job(Step, Start, End)) :-
    Step = step(_, Minutes, _),
    Start in 0..60,
    #End #= #Start + Minutes.

in_order(Jobs, First-Second) :-
    memberchk(job(step(First, _, _), _, End), Jobs),
    memberchk(job(step(Second, _, _), Start, _), Jobs),
    #End #=< #Start.

needs_t(Place, job(step(_, _, Needed), _, _), Truth) :-
    =(Place, Needed, Truth).

job_task(job(step(Name, Minutes, _), Start, End), task(Start, Minutes, End, 1, Name)).

fits(Jobs, Place) :-
    room(Place, Room),
    tfilter(needs_t(Place), Jobs, There),
    maplist(job_task, There, Tasks),
    cumulative(Tasks, [limit(Room)]).

ends_by(Time, job(_, _, End)) :-
    #End #=< #Time.

job_start(job(_, Start, _), Start).

% Trying the times in rising order makes the first plan the quickest.
plan(Jobs, Time) :-
    steps(Steps),
    orders(Orders),
    maplist(new_job, Steps, Jobs),
    maplist(in_order(Jobs), Orders),
    Time in 0..60,
    maplist(ends_by(Time), Jobs),
    indomain(Time),
    maplist(fits(Jobs), [hob, board]),
    maplist(job_start, Jobs, Starts),
    labeling([ff], Starts).

timetable([]) --> [].
timetable([job(step(Name, _, Place), Start, End)|Jobs]) -->
    format_("~d to ~d: ~s (~a)~n", [Start, End, Name, Place]),
    timetable(Jobs).

main :-
    once(plan(Jobs, Time)),
    phrase(timetable(Jobs), Text),
    format("~sReady after ~d minutes.~n", [Text, Time]).
