/*  Holds the prelude against the real systems. Prints each fault, and fails if there is one.

        swipl -f none --no-packs driver.pl PRELUDE (names | calls) FOLDER [NAME...]

    FOLDER is iso, swi, gnu, library, scryer or scryer_library. Names keep the calls to those predicates or libraries.
*/

:- module(driver, []).
:- use_module(calls).
:- use_module(declarations).
:- use_module(examples).
:- use_module(runs).
:- use_module(signatures).
:- use_module(systems).
:- use_module(types).
:- initialization(main, main).

main([Root, Check, Folder|Names]) :-
    load_prelude(Root),
    load_index(Root),
    findall(Scope, distinct(Scope, ( declared(Scope, _), functor(Scope, Folder, _) )), Scopes),
    findall(Scope-Subject,
            ( member(Scope, Scopes), subject(Check, Scope, Subject), is_chosen(Names, Scope-Subject) ),
            Subjects),
    aggregate_all(count,
                  ( member(Scope-Subject, Subjects),
                    limit(3, fault(Subject, Scope, Fault)),
                    \+ \+ ( numbervars(Fault, 0, _), format('~q: ~p~n', [Scope, Fault]) )
                  ),
                  Faults),
    length(Subjects, Checked),
    format('~d checked, ~d faults~n', [Checked, Faults]),
    Checked > 0,
    Faults =:= 0.

subject(names, Scope, declaration(Declaration)) :-
    declared(Scope, Declaration).
subject(calls, Scope, predicate(Indicator)) :-
    distinct(Indicator, ( is_pure(Scope, Indicator) ; harmless(Scope, Indicator) )),
    runs_here(Scope, Indicator).
subject(calls, Scope, effects(Name/Arity)) :-
    distinct(Name/Arity, ( effect(Scope, Goal), functor(Goal, Name, Arity) )),
    runs_here(Scope, Name/Arity).

is_pure(Scope, Indicator) :-
    (   Scope = library(_)
    ->  Place = Scope
    ;   Scope = scryer_library(_)
    ->  chain(Scope, Chain),
        ( Place = Scope ; Place = library(_), member(Place, Chain) )
    ;   member(Place, [Scope, iso])
    ),
    declared(Place, pure(Indicators)),
    member(Indicator, Indicators),
    \+ declared(Place, raises(Indicator)),
    \+ left_out(Indicator).

is_chosen([], _) :- !.
is_chosen(Names, Subject) :-
    sub_term(Name, Subject),
    atom(Name),
    memberchk(Name, Names),
    !.

% Names

fault(declaration(Declaration), Scope, does_not_exist(Name/Arity)) :-
    ( Declaration = pred(Head) ; Declaration = type_test(Head) ),
    Scope \== library(type_check),      % a pack, which SWI-Prolog comes without
    functor(Head, Name, Arity),
    Name/Arity \== fd_tell/1,           % only GNU Prolog's compiler knows it
    Scope \== scryer_library(atts),     % it expands its predicates away
    \+ runs_here(Scope, Name/Arity),
    \+ is_indexed(Scope, Name/Arity).
fault(declaration(Declaration), Scope, not_declared(Indicator)) :-
    annotates(Declaration, Indicator),
    \+ signatures([Scope], Indicator, _).
fault(declaration(Declaration), Scope, undefined_type(Indicator)) :-
    chain(Scope, Chain),
    mentions(Declaration, Type),
    undefined_type(Chain, Type, Indicator).

% Calls

fault(predicate(Indicator), Scope, Fault) :-
    set_random(seed(1)),
    chain(Scope, Chain),
    (   signatures(Chain, Indicator, Signatures)
    ->  findall(Goal, first_call(Scope, Chain, Signatures, Goal), Goals),
        outcomes(Scope, plain, Goals, Outcomes),
        (   \+ answer(Outcomes, _)
        ->  \+ is_wasm,
            Fault = never_succeeded(Indicator)
        ;   limit(2, type_fault(Scope, plain, Indicator, Signatures, Outcomes, Fault))
        ;   mode_fault(Scope, plain, Indicator, Signatures, Outcomes, Fault)
        )
    ;   Fault = not_declared(Indicator)
    ).
fault(effects(Name/Arity), Scope, Fault) :-
    chain(Scope, Chain),
    signatures(Chain, Name/Arity, Signatures),
    functor(Goal, Name, Arity),
    findall(Goal, effect(Scope, Goal), Goals),
    outcomes(Scope, staged, Goals, Outcomes),
    (   member(outcome(Call, [], raised), Outcomes),
        Fault = raised(Call)
    ;   limit(2, type_fault(Scope, staged, Name/Arity, Signatures, Outcomes, Fault))
    ;   mode_fault(Scope, staged, Name/Arity, Signatures, Outcomes, Fault)
    ).

type_fault(Scope, Setting, Indicator, Signatures, Outcomes, (Call -> Answer)) :-
    chain(Scope, Chain),
    findall(Pair, answer(Outcomes, Pair), Answers),
    findall(Goal, ( \+ unchanged(Indicator), mutant(Chain, Indicator, Signatures, Answers, Goal) ), Mutants),
    outcomes(Scope, Setting, Mutants, More),
    ( answer(Outcomes, Call-Answer) ; answer(More, Call-Answer) ),
    \+ allowed(Chain, Signatures, Call, Answer),
    \+ approximated(Call).

%   The calls that were tried, and some of them or of their answers with parts left unbound.

mode_fault(Scope, Setting, Indicator, Signatures, Outcomes, Fault) :-
    chain(Scope, Chain),
    \+ \+ annotation(Chain, Indicator, runs(_, _)),
    findall(Pair, answer(Outcomes, Pair), Answers),
    random_permutation(Answers, Shuffled),
    findall(Goal,
            ( (   share(6, Most),
                  limit(Most, member(Call-Answer, Shuffled)),
                  ( Setting == staged -> Seed = Call ; Seed = Answer )
              ;   limit(4, member(outcome(Seed, [], ended), Outcomes))
              ),
              looser_call(Signatures, Seed, Goal)
            ),
            Goals),
    outcomes(Scope, Setting, Goals, More),
    findall(Outcome,
            ( ( member(Outcome, Outcomes) ; member(Outcome, More) ),
              arg(1, Outcome, Tried),
              \+ disregarded(Tried)
            ),
            All),
    ( Setting == plain, \+ is_wasm -> Coverage = wide ; Coverage = narrow ),
    runs_fault(Chain, Coverage, Indicator, All, Fault).

answer(Outcomes, Call-Answer) :-
    member(outcome(Call, Answers, _), Outcomes),
    member(answer(Answer, _), Answers).

annotates(raises(Indicator), Indicator).
annotates(pure(Indicators), Indicator) :- member(Indicator, Indicators).
annotates(runs(Head, _), Name/Arity) :- functor(Head, Name, Arity).
annotates(control(Head, _), Name/Arity) :- functor(Head, Name, Arity).
annotates(roles(Head), Name/Arity) :- functor(Head, Name, Arity).

mentions(pred(Head), compound(Head)).
mentions(type_test(Head), compound(Head)).
mentions(type(_, alias(Type)), Type).
mentions(type(_, constructors(Shapes)), compound(Shape)) :- member(Shape, Shapes).
mentions(func(Shape -> Type), compound(Shape) \/ Type).
mentions(subtype(Below =< Above), Below \/ Above).
