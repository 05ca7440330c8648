% Finds a shortest job-shop schedule with coroutined constraints and draws a Gantt chart.

:- use_module(library(when)).
:- use_module(library(pairs)).

job(a, [lathe-3, mill-2, drill-2]).
job(b, [lathe-2, drill-1, mill-4]).
job(c, [mill-4, drill-3]).

schedule(Machines, Makespan) :-
    findall(J-Steps, job(J, Steps), Jobs),
    aggregate_all(sum(D), (job(_, Ss), member(_-D, Ss)), Horizon),
    phrase(jobs(Jobs), Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Machines),
    pairs_values(Machines, PerMachine),
    maplist(exclusive, PerMachine),
    pairs_values(Keyed, Ops),
    between(1, Horizon, Makespan),
    maplist(place(Makespan), Ops),
    !.

jobs([]) --> [].
jobs([Job-Steps|Jobs]) -->
    steps(Steps, Job, 0),
    jobs(Jobs).

steps([], _, _) --> [].
steps([Machine-Dur|Steps], Job, Ready) -->
    [Machine-op(Job, Start, Dur)],
    { when(ground(Start-Ready), Start >= Ready),
      freeze(Start, Done is Start + Dur)
    },
    steps(Steps, Job, Done).

exclusive([]).
exclusive([Op|Ops]) :-
    maplist(apart(Op), Ops),
    exclusive(Ops).

apart(op(_, S1, D1), op(_, S2, D2)) :-
    when(ground(S1-S2), ( S1 + D1 =< S2 -> true ; S2 + D2 =< S1 )).

place(Makespan, op(_, Start, Dur)) :-
    Latest is Makespan - Dur,
    between(0, Latest, Start).

slot(Ops, T, Char) :-
    (   member(op(Job, S, D), Ops),
        S < T, T =< S + D
    ->  Char = Job
    ;   Char = '.'
    ).

gantt_row(Makespan, Machine-Ops) :-
    numlist(1, Makespan, Ts),
    maplist(slot(Ops), Ts, Chars),
    format("~w~t~8|~s~n", [Machine, Chars]).

main :-
    schedule(Machines, Makespan),
    format("makespan ~d~n", [Makespan]),
    maplist(gantt_row(Makespan), Machines).
