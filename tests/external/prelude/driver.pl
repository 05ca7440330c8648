/*  Holds the prelude against the real systems. Prints each fault, and fails if there is one.

        swipl -f none --no-packs driver.pl PRELUDE (names | calls) (iso | swi | gnu | library)
*/

:- module(driver, []).
:- use_module(declarations).
:- use_module(pure).
:- use_module(systems).
:- use_module(types).
:- initialization(main, main).

main([Root, Check, Folder]) :-
    load_prelude(Root),
    findall(Scope, distinct(Scope, ( declared(Scope, _), functor(Scope, Folder, _) )), Scopes),
    findall(Scope-Subject, ( member(Scope, Scopes), subject(Check, Scope, Subject) ), Subjects),
    aggregate_all(count,
                  ( member(Scope-Subject, Subjects),
                    limit(3, fault(Subject, Scope, Fault)),
                    format('~q: ~p~n', [Scope, Fault])
                  ),
                  Faults),
    length(Subjects, Checked),
    format('~d checked, ~d faults~n', [Checked, Faults]),
    Checked > 0,
    Faults =:= 0.

subject(names, Scope, declaration(Declaration)) :-
    declared(Scope, Declaration).
subject(calls, Scope, predicate(Indicator)) :-
    pure(Scope, Indicator).

% Names

fault(declaration(Declaration), Scope, does_not_exist(Name/Arity)) :-
    ( Declaration = pred(Head) ; Declaration = type_test(Head) ),
    Scope \== library(type_check),      % a pack, which SWI-Prolog comes without
    functor(Head, Name, Arity),
    Name/Arity \== fd_tell/1,           % only GNU Prolog's compiler knows it
    \+ exists(Scope, Name/Arity).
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
    ->  call_fault(Scope, Chain, Indicator, Signatures, Fault)
    ;   Fault = not_declared(Indicator)
    ).

call_fault(Scope, Chain, Indicator, Signatures, Fault) :-
    findall(Goal, first_call(Scope, Chain, Signatures, Goal), Goals),
    distinct_answers(Scope, Goals, Answers),
    (   Answers == []
    ->  Fault = never_succeeded(Indicator)
    ;   findall(Goal, mutant(Chain, Signatures, Answers, Goal), Mutants),
        distinct_answers(Scope, Mutants, More),
        ( member(Call-Answer, Answers) ; member(Call-Answer, More) ),
        \+ allowed(Chain, Signatures, Call, Answer),
        \+ approximated(Call),
        Fault = (Call -> Answer)
    ).

annotates(raises(Indicator), Indicator).
annotates(control(Head, _), Name/Arity) :- functor(Head, Name, Arity).
annotates(roles(Head), Name/Arity) :- functor(Head, Name, Arity).

mentions(pred(Head), compound(Head)).
mentions(type_test(Head), compound(Head)).
mentions(type(_, alias(Type)), Type).
mentions(type(_, constructors(Shapes)), compound(Shape)) :- member(Shape, Shapes).
mentions(func(Shape -> Type), compound(Shape) \/ Type).
mentions(subtype(Below =< Above), Below \/ Above).

distinct_answers(Scope, Goals, Answers) :-
    findall(Goal, distinct(Goal, member(Goal, Goals)), Distinct),
    answers(Scope, Distinct, Answers).

%   Calls within the declared types.

first_call(Scope, _, [Signature|_], Goal) :-
    same_functor(Signature, Goal),
    example(Scope, Goal).
first_call(_, Chain, Signatures, Goal) :-
    member(Signature, Signatures),
    between(1, 100, _),
    mapargs(sample_argument(Chain), Signature, Goal).

sample_argument(Chain, Written, Term) :-
    argument(Written, Mode, Type, _),
    (   ( Mode == (+) ; closure_type(Type, _) )
    ->  sample(Chain, 0, Type, Term)
    ;   maybe(0.6)
    ->  true
    ;   sample(Chain, 0.3, Type, Term)
    ).

%   Calls that succeeded, with one argument or a part of it changed. A closure is never
%   changed, so that nothing is called but what is known to be harmless.

mutant(Chain, Signatures, Answers, Mutant) :-
    random_permutation(Answers, Shuffled),
    limit(8, member(Call-Answer, Shuffled)),
    Answer =.. [Name|Results],
    Call =.. [Name|Arguments],
    length(Arguments, Arity),
    nth1(N, Results, Result),
    \+ unexamined(Name/Arity, N),
    \+ ( member(Signature, Signatures),
         arg(N, Signature, Written),
         argument(Written, _, Type, _),
         closure_type(Type, _)
       ),
    changed(Result, Value),
    \+ ( Chain = [gnu|_], sub_term(Part, Value), swi_only(Part) ),
    nth1(N, Arguments, _, Others),
    nth1(N, Changed, Value, Others),
    Mutant =.. [Name|Changed].

%   The float is not a whole number, since SWI-Prolog takes those for integers here and there.

changed(_, Value) :-
    member(Value, [a, foo, '', 1, -1, 97, 0.5, 1r2, "a", [], [a], [1], [[a]], f(a), 1+1, a-1, _{a:1}]).
changed(Term, Value) :-
    respelled(Term, Value).
changed(Term, Value) :-
    compound(Term),
    \+ is_dict(Term),
    compound_name_arguments(Term, Name, [First|Rest]),
    ( member(Other, [a, 1, 0.5, "a", [], f(a), 1+1]) ; respelled(First, Other) ),
    compound_name_arguments(Value, Name, [Other|Rest]).

%   The same text as another kind of term.

respelled(Term, Value) :-
    ground(Term),
    catch(atom_string(Term, String), error(_, _), fail),
    (   Value = String
    ;   atom_string(Value, String)
    ;   string_codes(String, Value)
    ;   string_chars(String, Value)
    ;   atom_number(String, Value)
    ).

swi_only(Term) :- string(Term).
swi_only(Term) :- is_dict(Term).
swi_only(Term) :- rational(Term), \+ integer(Term).

%!  allowed(+Chain, +Signatures, +Call, +Answer) is semidet.
%
%   Some line describes the answer, and so does every line that its inputs select.

allowed(Chain, Signatures, Call, Answer) :-
    once(( member(Some, Signatures), describes(Chain, Some, Call, Answer) )),
    forall(( member(Line, Signatures), selects(Chain, Line, Answer) ),
           describes(Chain, Line, Call, Answer)).

selects(Chain, Signature, Answer) :-
    forall(( arg(N, Signature, Written), argument(Written, +, Type, _) ),
           ( arg(N, Answer, Term), ground(Term), phrase(has_type(Chain, Type, Term), _) )).

describes(Chain, Signature, Call, Answer) :-
    findall(N, arg(N, Signature, _), Positions),
    maplist(fits(Chain, Signature, Call, Answer), Positions, Found),
    (   selects(Chain, Signature, Answer),
        \+ ( sub_term(Type, Signature), closure_type(Type, _) )
    ->  comes_from_inputs(Signature, Found)
    ;   true
    ).

fits(Chain, Signature, Call, Answer, N, Mode-Values) :-
    arg(N, Signature, Written),
    arg(N, Call, Before),
    arg(N, Answer, After),
    argument(Written, Mode, Wide, Narrow),
    (   var(Before)
    ->  Type = Narrow
    ;   Type = Wide
    ),
    once(phrase(has_type(Chain, Type, After), Values)).

comes_from_inputs(Signature, Found) :-
    forall(( member(Mode-Values, Found), Mode \== (+), member(N-Value, Values),
             arg(_, Signature, +Input), sub_term('$VAR'(N), Input)
           ),
           ( member((+)-Inputs, Found), memberchk(N-Value, Inputs) )).
