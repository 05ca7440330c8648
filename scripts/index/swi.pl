/*  SWI-Prolog's rows: all that version 9 or version 10 has, on any platform.
*/

:- module(swi, [swi_rows/2]).
:- use_module(running, [start_up_rows/1]).
:- use_module(sources).
:- use_module(unread).

swi_rows(Sources, Rows) :-
    start_up_rows(StartUp),
    findall(Row, row(Sources, Row), Others),
    append(StartUp, Others, All),
    map_list_to_pairs(arg(1), All, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(merged, Groups, Rows).

row(Sources, Row) :-
    library_folder(Sources, Prefix, Folder),
    source_row(Prefix, Folder, Row).
row(_, Row) :-
    running_row(Row).
row(Sources, row(system, system, -, BuiltIns, [])) :-
    directory_file_path(Sources, 'swipl-devel', Top),
    findall(PI, built_in(Top, PI), BuiltIns).
row(_, Row) :-
    unread_row(Row).
row(_, row(protected, system, -, BuiltIns, [])) :-
    findall(Name/Arity, (predicate_property(system:Head, iso), functor(Head, Name, Arity)), BuiltIns).

merged(Library-Rows, row(Library, Module, Expansion, Exports, Operators)) :-
    Rows = [row(_, Module, _, _, _)|_],
    findall(E, member(row(_, _, E, _, _), Rows), Expansions),
    max_member(Expansion, Expansions),
    findall(E, (member(row(_, _, _, Es, _), Rows), member(E, Es)), All),
    exclude([PI]>>memberchk(auto(PI), All), All, Exports),
    findall(Op, (member(row(_, _, _, _, Ops), Rows), member(Op, Ops)), Operators).

% Libraries that have sources

%!  library_folder(+Sources, -Prefix, -Folder) is nondet.
%
%   The file X.pl in Folder is the library Prefix followed by X.

library_folder(_, '', Folder) :-
    absolute_file_name(library(.), Folder, [file_type(directory), solutions(all)]).
library_folder(Sources, Prefix, Folder) :-
    member(Prefix-Relative,
           [ ''-'full/library', ''-'full/xpce/prolog/lib',
             ''-'swipl-devel/library', ''-'swipl-devel/library/clp', ''-'packages-pengines',
             'http/'-'packages-http', 'pldoc/'-'packages-pldoc', 'semweb/'-'packages-semweb'
           ]),
    directory_file_path(Sources, Relative, Folder).

source_row(Prefix, Folder, row(Library, Module, Expansion, Exports, Operators)) :-
    directory_member(Folder, File, [recursive(true), extensions([pl])]),
    atomic_list_concat([Folder, /], Start),
    atom_concat(Start, Relative, File),
    is_installed(Folder, Relative),
    atom_concat(Prefix, Relative, Path),
    library_path(Path, Library),
    (   interface(File, Module, Items)
    ->  true
    ;   Module = (-),
        \+ sub_atom(Folder, _, _, _, 'packages-'),
        findall(PI, defined(File, PI), Items)
    ),
    expansion(File, Library, Expansion),
    findall(Export, (member(N/A, Items), export(File, Library, Module, N/A, Export)), Exports),
    findall(op(P, T, N), member(op(P, T, N), Items), Operators).

%   A package's repository also holds its tests and examples.

is_installed(Folder, Relative) :-
    \+ sub_atom(Relative, _, _, 0, 'INDEX.pl'),
    (   sub_atom(Folder, _, _, _, 'packages-')
    ->  directory_file_path(Folder, 'CMakeLists.txt', Build),
        read_file_to_string(Build, Text, []),
        once(sub_string(Text, _, _, _, Relative)),
        \+ sub_atom(Relative, _, _, _, /),
        \+ sub_atom(Relative, 0, _, _, test_)
    ;   true
    ).

%   library(system) keeps its extension, since the plain name stands for the built-ins.

library_path('system.pl', 'system.pl') :-
    !.
library_path(Path, Library) :-
    file_name_extension(Library, pl, Path).

%   The installed system says what autoloads in it. Of what it lacks, the exports of a module at
%   the top of a library folder do.

export(File, Library, Module, Name/Arity, Export) :-
    (   '$find_library'(user, Name, Arity, _, Base)
    ->  (   file_name_extension(Base, pl, File)
        ->  Export = auto(Name/Arity)
        ;   Export = Name/Arity
        )
    ;   Module \== (-),
        \+ sub_atom(Library, _, _, _, /),
        \+ sub_atom(File, _, _, _, '/clp/'),
        \+ ( current_prolog_flag(home, Home), sub_atom(File, 0, _, _, Home) ),
        \+ not_autoloaded(File, Library, Name)
    ->  Export = auto(Name/Arity)
    ;   Export = Name/Arity
    ).

expansion(File, Library, Expansion) :-
    (   sub_atom(Library, 0, _, _, 'dialect/'),
        expands(File)
    ->  Expansion = terms
    ;   ( Loaded = File ; loads(File, Loaded) ),
        file_base_name(Loaded, 'apply_macros.pl')
    ->  Expansion = maplist
    ;   Expansion = (-)
    ).

expands(File) :-
    terms(File, Terms),
    member(Term, Terms),
    ( Term = (Head :- _) ; Term = Head ),
    nonvar(Head),
    ( Head = user:Hook ; Head = system:Hook ),
    functor(Hook, term_expansion, _),
    !.

% Version 10, as it runs under node

running_row(Row) :-
    setup_call_cleanup(
        process_create(path(node), ['scripts/index/running.js'], [stdin(null), stdout(pipe(Out))]),
        ( set_stream(Out, encoding(utf8)), read_stream_terms(Out, Rows) ),
        close(Out)),
    Rows = [_|_],
    member(Row, Rows).

read_stream_terms(In, Terms) :-
    read_term(In, Term, []),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|Rest],
        read_stream_terms(In, Rest)
    ).

% The built-ins that only a build with threads, or for Windows, has

built_in(Top, Name/Arity) :-
    directory_file_path(Top, src, Folder),
    directory_member(Folder, File, [recursive(true), extensions([c])]),
    \+ sub_atom(File, _, _, _, '/src/test/'),
    read_file_to_string(File, Text, [encoding(octet)]),
    re_foldl([Match, [Match|Rest], Rest]>>true,
             "^ *(?:PRED_DEF|PRED_SHARE|FRG)\\(\"(?<name_A>[$a-z_0-9]+)\",\\s*(?<arity_I>\\d+)"/m,
             Text, Matches, [], []),
    member(Match, Matches),
    _{name: Name, arity: Arity} :< Match,
    Name \== crash.                     % only in a build for debugging
built_in(Top, Name/Arity) :-
    directory_file_path(Top, boot, Folder),
    directory_member(Folder, File, [extensions([pl])]),
    (   interface(File, Module, Items)
    ->  sub_atom(Module, 0, _, _, $),
        member(Name/Arity, Items)
    ;   file_base_name(File, 'init.pl'),
        defined(File, Name/Arity)
    ).
