/*  Asks Scryer Prolog, from npm's `scryer`, what calls answer. What it exports is in the index,
    which is made from its sources.
*/

:- module(scryer,
          [ load_scryer_index/1, scryer_path/2, scryer_exports/2, scryer_runs/2, scryer_operator/2,
            scryer_outcomes/3
          ]).

:- dynamic row/3, server/3, imported/1.

load_scryer_index(Root) :-
    directory_file_path(Root, 'index/scryer.tsv', File),
    forall(( exists_file(File),
             read_file_to_string(File, Text, [encoding(utf8)]),
             split_string(Text, "\n", "", Lines),
             member(Line, Lines),
             split_string(Line, "\t", "", [Library, _, _, Exports, Operators])
           ),
           ( atom_string(Path, Library),
             split_string(Exports, " ", "", Indicators),
             split_string(Operators, " ", "", Written),
             assertz(row(Path, Indicators, Written))
           )).

scryer_path(scryer, system).
scryer_path(scryer_library(Path), Path).

scryer_exports(Scope, Name/Arity) :-
    scryer_path(Scope, Path),
    row(Path, Indicators, _),
    format(string(Written), '~w/~d', [Name, Arity]),
    memberchk(Written, Indicators).

%   The version in npm is older than the sources.

scryer_runs(scryer, Indicator) :-
    scryer_exports(scryer, Indicator).
scryer_runs(scryer_library(Path), Indicator) :-
    scryer_exports(scryer_library(Path), Indicator),
    file_base_name(Path, Module),
    outcome(Path, current_predicate(Module:Indicator), outcome(_, [_|_], _)).

scryer_operator(Path, op(Priority, Type, Name)) :-
    row(Path, _, Operators),
    member(Written, Operators),
    atomic_list_concat([Digits, Type, Name], :, Written),
    Name \== '|',                               % SWI-Prolog has it, and lets nobody change it
    atom_number(Digits, Priority).

%!  scryer_outcomes(+Path, +Goals, -Outcomes) is det.
%
%   As outcomes/4, for the goals that Scryer can read.

scryer_outcomes(Path, Goals, Outcomes) :-
    exclude(is_foreign, Goals, Readable),
    maplist(outcome(Path), Readable, Outcomes).

is_foreign(Goal) :-
    sub_term(Part, Goal),
    (   string(Part)
    ;   is_dict(Part)
    ;   rational(Part), \+ integer(Part)
    ;   Part == '[|]'
    ;   subsumes_term(rdiv(_, _), Part)         % a fraction is written so as not to read back
    ;   atom(Part), sub_atom(Part, _, 1, _, Char), char_type(Char, cntrl)
    ),
    !.

%   This version misreads a query with a list that starts with characters and goes on with others.

without_lists(Term, Plain) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        maplist(without_lists, Arguments, Parts),
        ( Name == '[|]' -> Plain =.. ['$cell'|Parts] ; Plain =.. [Name|Parts] )
    ;   Plain = Term
    ).

%   A goal that makes the system panic ends it, and it is started again for the next.

outcome(Path, Goal, outcome(Goal, Answers, End)) :-
    connection(Path, To, From),
    without_lists(Goal, Plain),
    format(To, 'reply(~W, Text)~n', [Plain, [quoted(true), ignore_ops(true), priority(999)]]),
    flush_output(To),
    read_line_to_string(From, Line),
    (   Line == end_of_file
    ->  disconnect,
        Answers-End = []-stopped
    ;   catch(term_string(Reply, Line, [dotlists(true)]), error(syntax_error(_), _), fail)
    ->  Answers-End = Reply
    ;   Answers-End = []-stopped
    ).

%   The library is imported anew at each change, so that its names hide those of the others.

connection(Path, To, From) :-
    ( server(_, To, From) -> true ; start(To, From) ),
    (   imported(Path)
    ->  true
    ;   term_to_atom(Spec, Path),
        format(To, 'load(~q, Text)~n', [Spec]),
        flush_output(To),
        read_line_to_string(From, Reply),
        must_be(oneof(["loaded"]), Reply),
        retractall(imported(_)),
        assertz(imported(Path))
    ).

start(To, From) :-
    module_property(scryer, file(Here)),
    absolute_file_name('../scryer.cjs', Script, [relative_to(Here)]),
    absolute_file_name('scryer_server.pl', Program, [relative_to(Here)]),
    process_create(path(node), [Script, Program],
                   [stdin(pipe(To)), stdout(pipe(From)), stderr(null), process(Process)]),
    forall(member(Stream, [To, From]), set_stream(Stream, encoding(utf8))),
    assertz(server(Process, To, From)).

disconnect :-
    retractall(imported(_)),
    forall(retract(server(Process, To, From)),
           ( close(To, [force(true)]), close(From), process_wait(Process, _) )).
