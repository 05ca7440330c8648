/*  Runs in GNU Prolog: calls each goal of a file, and writes Answers-End for it, as outcomes/4 has them.
*/

serve(Setting, File) :-
    open(File, read, In),
    repeat,
    read(In, Goal),
    (   Goal == end_of_file
    ->  halt
    ;   ( Setting == staged -> set_stage ; true ),
        g_assign(events, 0),
        findall(Event, first_events(Goal, Event), Events),
        ( Setting == staged -> clear_stage ; true ),
        reply(Events, Answers, End),
        write_canonical(Answers-End), write(' .'), nl, flush_output,
        fail
    ).

first_events(Goal, Event) :-
    event(Goal, Event),
    g_inc(events, Count),
    ( Count =:= 3 -> ! ; true ).

event(Goal, Event) :-
    catch(Goal, _, Event = raised),
    (   nonvar(Event)
    ->  true
    ;   acyclic_term(Goal)
    ->  without_domains(Goal, Answer),
        Event = answer(Answer, [])
    ;   Event = stopped
    ).
event(_, ended).

reply([], [], stopped).
reply([Event|Events], Answers, End) :-
    (   atom(Event)
    ->  Answers = [], End = Event
    ;   Answers = [Event|More], reply(Events, More, End)
    ).

%   A domain variable is written with its domain, which does not read back.

without_domains(Term, Plain) :-
    generic_var(Term),
    !,
    ( var(Term) -> Plain = Term ; true ).
without_domains(Term, Plain) :-
    Term =.. [Name|Arguments],
    maplist(without_domains, Arguments, PlainArguments),
    Plain =.. [Name|PlainArguments].
