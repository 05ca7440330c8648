/*  Asks the real systems: which predicates they have, and what calls answer.
*/

:- module(systems, [exists/2, answers/3]).
:- use_module(declarations).

%!  exists(+Scope, +Indicator) is semidet.

exists(iso, Indicator) :-
    exists(swi, Indicator).
exists(swi, Indicator) :-
    current_predicate(system:Indicator).
exists(library(Path), Indicator) :-
    described_module(Path, Module),
    module_property(Module, exports(Exports)),
    memberchk(Indicator, Exports).
exists(gnu, Name/Arity) :-
    functor(Head, Name, Arity),
    answers(gnu, [predicate_property(Head, built_in)], [_]).

%!  answers(+Scope, +Goals, -Answers) is det.
%
%   Answers holds Goal-Answer for the first few ways in which each goal succeeds. A goal
%   that raises or runs away has no more answers.

answers(gnu, Goals, Answers) :-
    !,
    gnu_answers(Goals, Answers).
answers(Scope, Goals, Answers) :-
    (   Scope = library(Path)
    ->  described_module(Path, Module)
    ;   Module = user
    ),
    findall(Goal-Answer, ( member(Goal, Goals), swi_answer(Module, Goal, Answer) ), Answers).

swi_answer(Module, Goal, Answer) :-
    copy_term(Goal, Call),
    limit(4, catch(call_with_inference_limit(Module:Call, 20 000, Result), _, fail)),
    Result \== inference_limit_exceeded,
    acyclic_term(Call),
    copy_term_nat(Call, Answer).

%   A goal that runs away ends GNU Prolog, so it is started again on the goals after that one.

gnu_answers([], []) :-
    !.
gnu_answers(Goals, Answers) :-
    gnu_replies(Goals, Replies),
    same_length(Replies, Answered),
    append(Answered, Unanswered, Goals),
    pairs_keys_values(Pairs, Answered, Replies),
    findall(Goal-Answer, member(Goal-yes(Answer), Pairs), Answers, More),
    (   Unanswered = [_|Rest]
    ->  gnu_answers(Rest, More)
    ;   More = []
    ).

gnu_replies(Goals, Replies) :-
    gnu_server(Server),
    tmp_file_stream(text, File, Out),
    forall(member(Goal, Goals),
           write_term(Out, Goal, [quoted(true), ignore_ops(true), fullstop(true), nl(true)])),
    close(Out),
    format(atom(Start), '~W, serve(~q)', [Server, [quoted(true), ignore_ops(true)], File]),
    process_create(path(gprolog), ['--init-goal', Start],
                   [ stdin(null), stdout(pipe(In)), stderr(null), process(Process),
                     environment(['GLOBALSZ'=512, 'LOCALSZ'=512])
                   ]),
    read_replies(In, Replies),
    close(In),
    process_wait(Process, _),
    delete_file(File).

%   A goal that asserts gnu_server.pl, which is far quicker than compiling it at each start.

:- table gnu_server/1.

gnu_server(Goal) :-
    module_property(systems, file(Here)),
    absolute_file_name(gnu_server, File, [relative_to(Here), extensions([pl]), access(read)]),
    read_file_to_terms(File, Clauses, []),
    Goal = maplist(assertz, Clauses).

read_replies(In, Replies) :-
    (   read_term(In, Reply, [dotlists(true), syntax_errors(quiet)]),
        \+ ( sub_term(Part, Reply), ( Part == nan ; Part == inf ) )
    ->  true
    ;   Reply = no                      % infinity and NaN are not written so as to read back
    ),
    (   Reply == end_of_file
    ->  Replies = []
    ;   Replies = [Reply|Rest],
        read_replies(In, Rest)
    ).
