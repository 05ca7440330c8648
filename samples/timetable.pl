% A conference timetable in CLP(FD). A constrained variable has the type `integer`, which is
% below the type of constraint expressions; the labeling options are a closed type.

:- use_module(library(poterm)).
:- use_module(library(clpfd)).

:- type topic ---> types ; solvers ; tabling ; parsing ; tooling ; keynote.
:- type speaker ---> first_speaker ; second_speaker ; third_speaker.

:- type talk ---> talk(topic, speaker, integer).                % its length in hours
:- type slot ---> slot(talk, integer, integer).                 % its start and end
:- type wish
    --->    before(topic, topic)
    ;       not_at(topic, integer)
    ;       alone(topic).

:- pred talks(-list(talk)) is det.
talks([ talk(keynote, first_speaker, 1),
        talk(types, first_speaker, 2),
        talk(solvers, second_speaker, 3),
        talk(tabling, second_speaker, 1),
        talk(parsing, third_speaker, 2),
        talk(tooling, third_speaker, 1)
      ]).

:- pred wishes(-list(wish)) is det.
wishes([alone(keynote), before(keynote, types), before(parsing, tooling), not_at(solvers, 10)]).

:- pred new_slot(+talk, -slot) is semidet.
new_slot(talk(Topic, Speaker, Hours), slot(talk(Topic, Speaker, Hours), Start, End)) :-
    [Start, End] ins 9..18,
    End #= Start + Hours.

:- pred slot_of(+topic, +list(slot), -slot) is semidet.
slot_of(Topic, Slots, Slot) :-
    Slot = slot(talk(Topic, _, _), _, _),
    memberchk(Slot, Slots).

:- pred apart(+slot, +slot) is semidet.
apart(slot(_, Start1, End1), slot(_, Start2, End2)) :-
    End1 #=< Start2 #\/ End2 #=< Start1.

:- pred grant(+list(slot), +wish) is semidet.
grant(Slots, before(Early, Late)) :-
    slot_of(Early, Slots, slot(_, _, End)),
    slot_of(Late, Slots, slot(_, Start, _)),
    End #=< Start.
grant(Slots, not_at(Topic, Hour)) :-
    slot_of(Topic, Slots, slot(_, Start, End)),
    #\ (Start #=< Hour #/\ Hour #< End).
grant(Slots, alone(Topic)) :-
    slot_of(Topic, Slots, Slot),
    selectchk(Slot, Slots, Others),
    maplist(apart(Slot), Others).

:- pred speakers_are_free(+list(slot)) is semidet.
speakers_are_free([]).
speakers_are_free([Slot|Slots]) :-
    include(same_speaker(Slot), Slots, Clashing),
    maplist(apart(Slot), Clashing),
    speakers_are_free(Slots).

:- pred same_speaker(+slot, +slot) is semidet.
same_speaker(slot(talk(_, Speaker, _), _, _), slot(talk(_, Speaker, _), _, _)).

:- pred room_task(+slot, -fd_task) is det.
room_task(slot(talk(Topic, _, Hours), Start, End), task(Start, Hours, End, 1, Topic)).

:- pred later_end(+slot, +integer, -integer) is semidet.
later_end(slot(_, _, End), Latest0, Latest) :-
    Latest #= max(Latest0, End).

:- pred start(+slot, -integer) is det.
start(slot(_, Start, _), Start).

:- pred timetable(+integer, -list(slot), -integer) is nondet.
timetable(Rooms, Slots, Close) :-
    talks(Talks),
    maplist(new_slot, Talks, Slots),
    wishes(Wishes),
    maplist(grant(Slots), Wishes),
    speakers_are_free(Slots),
    maplist(room_task, Slots, Tasks),
    cumulative(Tasks, [limit(Rooms)]),
    foldl(later_end, Slots, 0, Close),
    maplist(start, Slots, Starts),
    labeling([leftmost, up], [Close|Starts]).

:- pred main is semidet.
main :-
    once(timetable(2, Slots, Close)),
    Close =:= 15,
    forall(member(slot(talk(Topic, _, _), Start, End), Slots),
           format("~d:00 to ~d:00  ~w~n", [Start, End, Topic])).
