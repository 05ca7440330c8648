% Runs a program's main/0, and holds each call to the declared mode that it fits.
% Usage: swipl -g observe observe.pl -- PROGRAM DECLARATIONS

:- module(observe, [observe/0]).
:- use_module(library(prolog_wrap)).

:- op(1150, fx, pred).
:- op(1150, fx, trust_pred).
:- op(200, fy, ?).

:- dynamic broken/2.

observe :-
    current_prolog_flag(argv, [Program, Declarations]),
    load_files(user:Program, []),
    (   source_file_property(Program, module(Module))
    ->  true
    ;   Module = user
    ),
    read_file_to_terms(Declarations, Terms, [module(observe)]),
    maplist(usage, Terms, Usages),
    forall(member(Usage, Usages), watch(Module, Usage)),
    Module:main,
    !,
    forall(distinct(broken(Why, Usage)), format(user_error, "~w: ~q~n", [Why, Usage])),
    flag(calls, Calls, Calls),
    format(user_error, "held ~d~n", [Calls]).

usage((:- Declaration), usage(Name, Modes, Determinism)) :-
    arg(1, Declaration, Line),
    (   Line = (Head is Determinism)
    ->  true
    ;   Head = Line, Determinism = nondet
    ),
    Head =.. [Name|Arguments],
    maplist(mode, Arguments, Modes).

mode(Argument, ?) :- var(Argument), !.
mode(Named:_, Mode) :- !, mode(Named, Mode).
mode(Argument, Mode) :- Argument =.. [Mode, _], memberchk(Mode, [+, -]), !.
mode(_, ?).

watch(Module, Usage) :-
    Usage = usage(Name, Modes, _),
    same_length(Modes, Arguments),
    Head =.. [Name|Arguments],
    gensym(observer, Observer),
    (   predicate_property(Module:Head, meta_predicate(_))
    ->  true                    % A wrapper would change the module of its goals.
    ;   wrap_predicate(Module:Head, Observer, Goal, observe:hold(Usage, Arguments, Goal))
    ).

hold(Usage, Arguments, Goal) :-
    Usage = usage(_, Modes, Determinism),
    fits(Modes, Arguments),
    !,
    flag(calls, Calls, Calls + 1),
    Answers = answers(0),
    (   call(Goal)
    *-> (   arg(1, Answers, 1), memberchk(Determinism, [det, semidet])
        ->  assertz(broken('second answer', Usage))
        ;   nb_setarg(1, Answers, 1)
        ),
        forall(( nth1(At, Modes, -), nth1(At, Arguments, Result), var(Result) ),
               assertz(broken('unbound result', Usage)))
    ;   memberchk(Determinism, [det, multi]),
        assertz(broken('no answer', Usage)),
        fail
    ).
hold(_, _, Goal) :-
    call(Goal).

% The inputs are ground, and the other arguments are distinct variables without constraints.
fits(Modes, Arguments) :-
    pairs_keys_values(Pairs, Modes, Arguments),
    partition([Mode-_]>>(Mode == (+)), Pairs, Inputs, Others),
    ground(Inputs),
    pairs_values(Others, Results),
    term_variables(Results, Variables),
    Variables == Results,
    term_attvars(Results, []).
