% Schedules the tasks of a workshop with finite domains, and draws the plan.

:- use_module(library(clpfd)).

job(cut, saw, 3, []).
job(drill, press, 2, [cut]).
job(trim, saw, 2, []).
job(stamp, press, 4, [trim]).
job(paint, booth, 3, [drill]).
job(pack, booth, 1, [paint, stamp]).

slots(Horizon, Slots) :-
    findall(slot(Name, Machine, _, Length), job(Name, Machine, Length, _), Slots),
    maplist(within(Horizon), Slots).

within(Horizon, slot(_, _, Start, Length)) :-
    Start in 0..Horizon,
    Start + Length #=< Horizon.

slot_start(slot(_, _, Start, _), Start).

slot_end(slot(_, _, Start, Length), End) :-
    End #= Start + Length.

after_its_parts(Slots, slot(Name, _, Start, _)) :-
    job(Name, _, _, Parts),
    maplist(ends_by(Slots, Start), Parts).

ends_by(Slots, Time, Name) :-
    Slot = slot(Name, _, _, _),
    memberchk(Slot, Slots),
    slot_end(Slot, End),
    End #=< Time.

one_at_a_time([]).
one_at_a_time([Slot|Slots]) :-
    maplist(apart(Slot), Slots),
    one_at_a_time(Slots).

apart(slot(_, M1, S1, L1), slot(_, M2, S2, L2)) :-
    (   M1 == M2
    ->  S1 + L1 #=< S2 #\/ S2 + L2 #=< S1
    ;   true
    ).

later(End, Span0, Span) :-
    Span #= max(Span0, End).

schedule(Slots, Span) :-
    aggregate_all(sum(Length), job(_, _, Length, _), Horizon),
    slots(Horizon, Slots),
    maplist(after_its_parts(Slots), Slots),
    one_at_a_time(Slots),
    maplist(slot_end, Slots, Ends),
    foldl(later, Ends, 0, Span),
    maplist(slot_start, Slots, Starts),
    once(labeling([ff, min(Span)], Starts)).

draw(slot(Name, Machine, Start, Length)) :-
    format("~a on ~a~t~16|~*c~*c~n", [Name, Machine, Start, 0'., Length, 0'#]).

main :-
    schedule(Slots, Span),
    sort(3, @=<, Slots, InOrder),
    maplist(draw, InOrder),
    format("done after ~d hours~n", [Span]).
