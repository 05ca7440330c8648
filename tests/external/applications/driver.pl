/*  Holds the declarations of SWI-Prolog's application libraries against calls that really run: a
    visit to a web server of its own on the loopback interface, and a session with each other library.
    Prints each fault, and fails if there is one.

        swipl -f none --no-packs driver.pl PRELUDE
*/

:- module(applications, []).
:- use_module('../prelude/declarations').
:- use_module('../prelude/runs').
:- use_module('../prelude/signatures').
:- use_module(sessions).
:- initialization(main, main).

:- dynamic seen/1, fault/1.

main([Root]) :-
    load_prelude(Root),
    forall(session(Name, Goal), run_session(Name, Goal)),
    forall(fault(Fault), format('~p~n', [Fault])),
    aggregate_all(count, distinct(Predicate, seen(Predicate)), Checked),
    aggregate_all(count, fault(_), Faults),
    format('~d checked, ~d faults~n', [Checked, Faults]),
    Checked > 0,
    Faults =:= 0.

run_session(Name, Goal) :-
    (   catch(Goal, Error, assertz(fault(raised(Name, Error))))
    ->  true
    ;   assertz(fault(failed(Name)))
    ).

%   Runs a goal once, and notes how it differs from what is declared of it.

sessions:observed(Module:Goal) :-
    functor(Goal, Name, Arity),
    describing_chain(Module:Goal, Chain),
    signatures(Chain, Name/Arity, Signatures),
    !,
    assertz(seen(Chain-Name/Arity)),
    forall(unadmitted(Chain, Goal, Looser), must_raise(Module:Looser)),
    copy_term_nat(Goal, Call),
    (   call(Module:Goal)
    ->  copy_term_nat(Goal, Answer)
    ;   assertz(fault(failed(Goal))),
        fail
    ),
    (   allowed(Chain, Signatures, Call, Answer)
    ->  true
    ;   assertz(fault(Call -> Answer))
    ),
    forall(mode_fault(Chain, outcome(Call, [answer(Answer, [])], stopped), Fault), assertz(fault(Fault))).
sessions:observed(Goal) :-
    assertz(fault(not_declared(Goal))).

describing_chain(Goal, Chain) :-
    predicate_property(Goal, implementation_module(Module)),
    once(( distinct(Path, declared(library(Path), _)), described_module(Path, Module) )),
    chain(library(Path), Chain).

%   The goal with one argument unbound, so that it meets none of its `runs` lines.

unadmitted(Chain, Goal, Looser) :-
    Goal =.. [Name|Arguments],
    nth1(N, Arguments, _, Others),
    nth1(N, Changed, _, Others),
    Looser =.. [Name|Changed],
    once(mode_fault(Chain, outcome(Looser, [], ended), does_not_raise(_))).

mode_fault(Chain, Outcome, Fault) :-
    arg(1, Outcome, Call),
    functor(Call, Name, Arity),
    \+ \+ annotation(Chain, Name/Arity, runs(_, _)),
    runs_fault(Chain, staged, Name/Arity, [Outcome], Found),
    Fault = Found.

must_raise(Goal) :-
    catch(( with_output_to(string(_), ignore(Goal)), assertz(fault(does_not_raise(Goal))) ), error(_, _), true).
