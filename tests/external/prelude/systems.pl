/*  Asks the real systems: which predicates they have, and what calls answer.
*/

:- module(systems, [runs_here/2, load_index/1, is_indexed/2, outcomes/4]).
:- use_module(declarations).
:- use_module(scryer).
:- include(stage).

%!  runs_here(+Scope, +Indicator) is semidet.

runs_here(iso, Indicator) :-
    runs_here(swi, Indicator).
runs_here(swi, Indicator) :-
    current_predicate(system:Indicator).
runs_here(library(Path), Indicator) :-
    described_module(Path, Module),
    module_property(Module, exports(Exports)),
    memberchk(Indicator, Exports).
runs_here(Scope, Indicator) :-
    scryer_runs(Scope, Indicator).
runs_here(gnu, Name/Arity) :-
    functor(Head, Name, Arity),
    outcomes(gnu, plain, [predicate_property(Head, built_in)], [outcome(_, [_|_], _)]).

%!  is_indexed(+Scope, +Indicator) is semidet.
%
%   Some version of SWI-Prolog has the predicate, as the generated index says.

:- dynamic exports/2.

load_index(Root) :-
    directory_file_path(Root, 'index/swi.tsv', File),
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", Lines),
    forall(( member(Line, Lines), split_string(Line, "\t", "", [Library, _, _, Exports|_]) ),
           ( atom_string(Path, Library), split_string(Exports, " ", "*", Names), assertz(exports(Path, Names)) )).

is_indexed(Scope, Indicator) :-
    scryer_exports(Scope, Indicator),
    !.
is_indexed(Scope, Name/Arity) :-
    ( Scope = library(Path) ; memberchk(Scope, [iso, swi]), Path = system ),
    exports(Path, Names),
    format(string(Written), '~w/~d', [Name, Arity]),
    split_string(Written, "", "*", [Bare]),
    memberchk(Bare, Names),
    !.

%!  outcomes(+Scope, +Setting, +Goals, -Outcomes) is det.
%
%   Outcomes holds outcome(Goal, Answers, End) for each distinct goal. Answers are the first few, each
%   as answer(Instance, ConstrainedVariables). End is `ended` if there are no more, `raised`, or
%   `stopped`. Setting is `plain`, or `staged` for goals that need the stage.

outcomes(Scope, Setting, Goals, Outcomes) :-
    findall(Goal, distinct(Goal, member(Goal, Goals)), Distinct),
    (   Setting == staged
    ->  in_new_folder(run(Scope, Setting, Distinct, Outcomes))
    ;   run(Scope, Setting, Distinct, Outcomes)
    ).

in_new_folder(Goal) :-
    tmp_file(stage, Folder),
    make_directory(Folder),
    setup_call_cleanup(working_directory(Before, Folder),
                       once(Goal),
                       ( working_directory(_, Before), delete_directory_and_contents(Folder) )).

run(Scope, plain, Goals, Outcomes) :-
    scryer_path(Scope, Path),
    !,
    scryer_outcomes(Path, Goals, Outcomes).
run(gnu, Setting, Goals, Outcomes) :-
    !,
    gnu_outcomes(Setting, Goals, Outcomes).
run(Scope, Setting, Goals, Outcomes) :-
    (   Scope = library(Path)
    ->  described_module(Path, Module)
    ;   Module = systems
    ),
    maplist(swi_outcome(Setting, Module), Goals, Outcomes).

%   A staged call gets more inferences, since it may have a library to load.

swi_outcome(plain, Module, Goal, Outcome) :-
    limited_outcome(5000, Module, Goal, Outcome).
swi_outcome(staged, Module, Goal, Outcome) :-
    setup_call_cleanup(( set_stage, set_swi_stage ),
                       limited_outcome(2 000 000, Module, Goal, Outcome),
                       clear_stage).

limited_outcome(Inferences, Module, Goal, outcome(Goal, Answers, End)) :-
    duplicate_term(Goal, Call),
    findall(Event, limit(4, swi_event(Inferences, Module, Call, Event)), Events),
    partition(atom, Events, Ends, Answers),
    append(Ends, [stopped], [End|_]).

swi_event(Inferences, Module, Call, Event) :-
    catch(call_with_inference_limit(@(Module:Call, systems), Inferences, Result), _, Result = raised),
    (   Result == raised
    ->  Event = raised
    ;   ( Result == inference_limit_exceeded ; cyclic_term(Call) )
    ->  Event = stopped
    ;   term_attvars(Call, Constrained),
        copy_term_nat(answer(Call, Constrained), Event)
    ).
swi_event(_, _, _, ended).

set_swi_stage :-
    nb_setval(global, f(a)),
    (   current_prolog_flag(threads, true)
    ->  catch(message_queue_create(_, [alias(queue)]), error(permission_error(_, _, _), _), true),
        thread_send_message(queue, a)
    ;   true
    ).

%   A goal that runs away ends GNU Prolog, so it is started again on the goals after that one.

gnu_outcomes(_, [], []) :-
    !.
gnu_outcomes(Setting, Goals, Outcomes) :-
    gnu_replies(Setting, Goals, Replies),
    same_length(Replies, Answered),
    append(Answered, Unanswered, Goals),
    maplist(replied, Answered, Replies, Known),
    append(Known, More, Outcomes),
    (   Unanswered = [_|Rest]
    ->  gnu_outcomes(Setting, Rest, More)
    ;   More = []
    ).

replied(Goal, Answers-End, outcome(Goal, Answers, End)).

gnu_replies(Setting, Goals, Replies) :-
    gnu_server(Server),
    tmp_file_stream(text, File, Out),
    forall(member(Goal, Goals),
           write_term(Out, Goal, [quoted(true), ignore_ops(true), fullstop(true), nl(true)])),
    close(Out),
    format(atom(Start), '~W, serve(~q, ~q)', [Server, [quoted(true), ignore_ops(true)], Setting, File]),
    process_create(path(gprolog), ['--init-goal', Start],
                   [ stdin(null), stdout(pipe(In)), stderr(null), process(Process),
                     environment(['GLOBALSZ'=512, 'LOCALSZ'=512])
                   ]),
    read_replies(In, Replies),
    close(In),
    process_wait(Process, _),
    delete_file(File).

%   A goal that asserts gnu_server.pl and stage.pl, which is far quicker than compiling them at each start.

:- table gnu_server/1.

gnu_server(Goal) :-
    module_property(systems, file(Here)),
    findall(Clause,
            ( member(Name, [gnu_server, stage]),
              absolute_file_name(Name, File, [relative_to(Here), extensions([pl]), access(read)]),
              read_file_to_terms(File, Terms, []),
              member(Clause, Terms)
            ),
            Clauses),
    Goal = maplist(assertz, Clauses).

read_replies(In, Replies) :-
    (   read_term(In, Reply, [dotlists(true), syntax_errors(quiet)]),
        \+ ( sub_term(Part, Reply), ( Part == nan ; Part == inf ) )
    ->  true
    ;   Reply = []-stopped              % infinity and NaN are not written so as to read back
    ),
    (   Reply == end_of_file
    ->  Replies = []
    ;   Replies = [Reply|Rest],
        read_replies(In, Rest)
    ).
