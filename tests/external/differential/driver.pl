% Runs the modules of the differential test, and prints what it sees, one JSON array a line.

:- use_module(library(http/json)).
:- use_module(library(solution_sequences)).

:- dynamic port/2.

say(Row) :- json_write(user_output, Row, [width(0)]), nl.

saw(Site, Port) :- ( port(Site, Port) -> true ; assertz(port(Site, Port)) ).

% The depth is bounded because a term may double at each level.
:- meta_predicate traced(+, 0).
traced(Site, Goal) :-
    b_getval(depth, Depth),
    ( Depth > 9 -> throw(too_deep) ; true ),
    saw(Site, call),
    Deeper is Depth + 1,
    b_setval(depth, Deeper),
    (   catch(Goal, error(Error, Context), ( saw(Site, raise), throw(error(Error, Context)) ))
    *-> saw(Site, exit),
        b_setval(depth, Depth)
    ;   saw(Site, fail),
        fail
    ).

argument(Shared, Argument) :-
    random_member(Argument,
                  [ _, _, _, _, Shared, Shared, a, b, ab, 0, 1, 2, 1.5, "st", [], [a], [1, 2], [_], [_|_],
                    [a-1], f(_), f(Shared), f(1), g(a, 0), a-1, 2-1, _{k: 1} ]).

% Some answers to a random call, without their constraints.
answer(Module, Name/Arity, Call-Answer) :-
    length(Arguments, Arity),
    maplist(argument(_), Arguments),
    Call =.. [Name|Arguments],
    duplicate_term(Call, Goal),
    b_setval(depth, 0),
    b_setval(key, 0),
    catch(( call_with_inference_limit(findall(Goal, limit(4, Module:Goal), Answers), 4000, Result),
            Result \== inference_limit_exceeded ),
          _, fail),
    member(Constrained, Answers),
    acyclic_term(Constrained),
    copy_term(Constrained, Answer, _).

% What a variable has become, as goals that hold of it.
became(Variable, Value, var(Variable)) :- var(Value), !.
became(Variable, Value, (nonvar(Variable), Variable = Value)).

% Clauses that have been seen to succeed: with the arguments from outside, and with them written in.
probe(_-Answer, (Head :- General, Arguments = Values)) :-
    Answer =.. [Name|Values],
    same_length(Values, Arguments),
    General =.. [Name|Arguments],
    Head =.. [probe|Arguments].
probe(Call-Answer, (probe :- Call, Body)) :-
    term_variables(Call, Variables),
    copy_term(Call-Variables, Answer-Values),
    maplist(became, Variables, Values, Goals),
    foldl([Goal, Rest, (Goal, Rest)]>>true, Goals, true, Body).

say_probes(Module, Answers) :-
    random_permutation(Answers, Shuffled),
    forall(( limit(5, ( member(Answer, Shuffled), term_size(Answer, Size), Size < 100 )), probe(Answer, Clause) ),
           (   term_variables(Clause, Variables),
               foldl([V, Name=V, N0, N]>>( succ(N0, N), atom_concat('V', N, Name) ), Variables, Names, 0, _),
               format(string(Text), "~W.~n", [Clause, [quoted(true), variable_names(Names)]]),
               say([Module, probe, Text])
           )).

% Calls each export of each traced module. The libraries are loaded after the modules, as they
% would be on demand, and before any call, whose limit could cut their loading short.
run(Modules) :-
    style_check(-singleton),
    style_check(-discontiguous),
    forall(member(Module, Modules), use_module(Module, [])),
    assertion(\+ current_module(yall)),
    autoload_all,
    forall(member(Module, Modules), run_module(Module)).

run_module(Module) :-
    set_random(seed(1)),
    retractall(port(_, _)),
    module_property(Module, exports(Exports)),
    forall(member(Fact, [a, 1, [1], f(_)]), assertz(Module:shared(Fact))),
    findall(Answer, ( between(1, 30, _), member(Export, Exports), Export \== shared/1, answer(Module, Export, Answer) ), Answers),
    forall(port(Site, Port), ( number_string(Site, Text), say([Module, Port, Text]) )),
    say_probes(Module, Answers).

% Loads each plain module, and gives the compiler's warnings with their lines.
compile_all(Modules) :-
    forall(member(Module, Modules), use_module(Module, [])).

warning(singletons(_, _), singleton).
warning(multitons(_, _), singleton).
warning(compiler_warnings(_, Warnings), singleton) :-
    once(( member(Warning, Warnings),
           functor(Warning, Name, _),
           memberchk(Name, [branch_singleton, negation_singleton, multiple]) )).
warning(Message, discontiguous) :- functor(Message, discontiguous, _).

:- multifile message_hook/3.
message_hook(Message, warning, _) :-
    source_location(_, Line),
    prolog_load_context(module, Module),
    number_string(Line, Text),
    forall(warning(Message, Code), say([Module, Code, Text])).

% Runs every call that a table module lists, and says how many answers there are and what results.
count_all(Modules) :-
    style_check(-no_effect),
    forall(member(Module, Modules),
           (   use_module(Module, []),
               setof(Kind-Text, Goal^( Module:query(Goal), outcome(Module:Goal, Kind, Text) ), Outcomes),
               forall(member(Kind-Text, Outcomes), say([Module, Kind, Text]))
           )).

outcome(Module:Goal, Kind, Text) :-
    functor(Goal, _, Arity),
    arg(Arity, Goal, Result),
    catch(call_with_inference_limit(findall(Result, Module:Goal, Results), 500, Ending),
          error(Error, _), true),
    (   nonvar(Error)
    ->  Kind = answers, raised(Error, Outcome)
    ;   Ending == inference_limit_exceeded
    ->  Kind = answers, Outcome = endless
    ;   Kind = answers, length(Results, Outcome)
    ;   Kind = result, member(Each, Results), ( var(Each) -> Outcome = unbound ; Outcome = Each )
    ),
    term_string(Outcome, Text).

raised(existence_error(matching_rule, _), no_rule).
raised(determinism_error(_, det, nondet, _), choice_point).
raised(determinism_error(_, det, fail, _), 0).
