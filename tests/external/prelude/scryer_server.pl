/*  Runs in Scryer Prolog: calls a goal, and gives the text of Answers-End, as outcomes/4 has them.
*/

:- use_module(library(atts), [term_attributed_variables/2]).
:- use_module(library(charsio), [write_term_to_chars/3]).
:- use_module(library(iso_ext), [call_nth/2, call_with_inference_limit/3, copy_term_nat/2]).

anything(_).
anything(_, _).
anything(_, _, _).
anything(_, _, _, _).
anything(_, _, _, _, _).
anything(_, _, _, _, _, _).

load(Path, "loaded") :-
    ( Path == system -> true ; use_module(library(Path)) ).
reply(Plain, Text) :-
    with_lists(Plain, Goal),
    findall(Event, first_events(Goal, Event), Events),
    outcome(Events, Answers, End),
    write_term_to_chars(Answers-End, [quoted(true), ignore_ops(true)], Text).

with_lists(Plain, Term) :-
    (   compound(Plain)
    ->  Plain =.. [Name|Parts],
        each_with_lists(Parts, Arguments),
        ( Name == '$cell' -> Arguments = [Head, Tail], Term = [Head|Tail] ; Term =.. [Name|Arguments] )
    ;   Term = Plain
    ).

each_with_lists([], []).
each_with_lists([Plain|Plains], [Term|Terms]) :-
    with_lists(Plain, Term),
    each_with_lists(Plains, Terms).

first_events(Goal, Event) :-
    call_nth(event(Goal, Event), Count),
    ( Count =:= 3 -> ! ; true ).

event(Goal, Event) :-
    catch(call_with_inference_limit(Goal, 20000, Result), _, Result = raised),
    (   Result == raised
    ->  Event = raised
    ;   Result \== inference_limit_exceeded,
        acyclic_term(Goal)
    ->  term_attributed_variables(Goal, Constrained),
        copy_term_nat(answer(Goal, Constrained), Event)
    ;   Event = stopped
    ).
event(_, ended).

outcome([], [], stopped).
outcome([Event|Events], Answers, End) :-
    (   atom(Event)
    ->  Answers = [], End = Event
    ;   Answers = [Event|More], outcome(Events, More, End)
    ).
