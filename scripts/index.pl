/*  Writes prelude/index/: what each Prolog system defines, and what its libraries export.

    Run from the top of the repository, with swipl, gprolog and node on the path:

        swipl -f none --no-packs scripts/index.pl SOURCES

    docs/projects.md says what the folder SOURCES holds, and describes the format.
*/

:- module(index, []).
:- use_module(index/iso).
:- use_module(index/sources).
:- use_module(index/swi).
:- initialization(main, main).

%   A row is row(Library, Module, Expansion, Exports, Operators). An export is Name/Arity, or
%   auto(Name/Arity) when it autoloads from that library.

main :-
    current_prolog_flag(argv, [Sources]),
    swi_rows(Sources, Swi),
    write_index(swi, Swi),
    gnu_row(Gnu),
    write_index(gnu, [Gnu]),
    directory_file_path(Sources, 'scryer-prolog', ScryerSources),
    findall(Row, scryer_row(ScryerSources, Row), Scryer),
    write_index(scryer, Scryer),
    iso_row(Iso),
    write_index(iso, [Iso]).

% GNU Prolog

gnu_row(row(system, system, -, BuiltIns, Operators)) :-
    Goal = 'findall(N/A, (predicate_property(H, built_in), functor(H, N, A)), Ps), \c
            findall(op(P, T, O), current_op(P, T, O), Os), \c
            write_canonical(Ps-Os), write(\' .\'), nl, halt',
    setup_call_cleanup(
        process_create(path(gprolog), ['--init-goal', Goal], [stdin(null), stdout(pipe(Out))]),
        read_term(Out, BuiltIns-Operators, [dotlists(true)]),
        close(Out)).

% Scryer Prolog

scryer_row(Sources, row(system, system, -, BuiltIns, [])) :-
    findall(PI, scryer_built_in(Sources, PI), BuiltIns).
%   Once anything has loaded library(atts), it expands these goals in every module.
scryer_row(_, row(user, user, -, [get_atts/3, put_atts/3], [])).
scryer_row(_, row(Module, Module, -, [], [])) :-
    member(Module, ['$atts', '$project_atts']).
scryer_row(Sources, row(Library, Module, -, Exports, Operators)) :-
    directory_file_path(Sources, 'src/lib/', Root),
    directory_member(Root, File, [recursive(true), extensions([pl])]),
    atom_concat(Root, Relative, File),
    file_name_extension(Library, pl, Relative),
    setup_call_cleanup(set_prolog_flag(iso, true),      % so that comments do not nest
                       terms(File, _),
                       set_prolog_flag(iso, false)),
    interface(File, Module, Items),
    findall(Name/Arity, member(Name/Arity, Items), Exports),
    findall(op(P, T, N), member(op(P, T, N), Items), Operators).

scryer_built_in(Sources, Name/Arity) :-
    member(Relative, ['src/lib/builtins.pl', 'src/loader.pl', 'src/toplevel.pl']),
    directory_file_path(Sources, Relative, File),
    interface(File, _, Items),
    member(Name/Arity, Items).
scryer_built_in(_, Name/Arity) :-       % those that are instructions of its machine
    iso_predicate(Name, Arity),
    Name \== phrase,
    \+ sub_atom(Name, _, _, _, char_conversion).
scryer_built_in(_, rational/1).
scryer_built_in(_, call/Arity) :-
    between(10, 65, Arity).

% Writing

write_index(Dialect, Rows) :-
    format(atom(Path), 'prelude/index/~w.tsv', [Dialect]),
    sort(Rows, Sorted),
    setup_call_cleanup(open(Path, write, Out, [encoding(utf8)]),
                       forall(member(Row, Sorted), write_row(Out, Row)),
                       close(Out)).

write_row(Out, row(Library, Module, Expands, Exports, Operators)) :-
    field(Exports, ExportField),
    field(Operators, OperatorField),
    format(Out, '~w\t~w\t~w\t~w\t~w~n', [Library, Module, Expands, ExportField, OperatorField]).

field(Items, Field) :-
    convlist(word, Items, Words),
    sort(Words, Sorted),
    atomic_list_concat(Sorted, ' ', Field).

word(Item, Word) :-
    word_format(Item, Format, Arguments),
    format(atom(Word), Format, Arguments),
    \+ ( sub_atom(Word, _, 1, _, Char), char_type(Char, space) ).

word_format(Name/Arity, '~w/~d', [Name, Arity]).
word_format(auto(Name/Arity), '*~w/~d', [Name, Arity]).
word_format(op(Priority, Type, Name), '~d:~w:~w', [Priority, Type, Name]).
