/*  Writes prelude/index/: what each Prolog system defines, and what its libraries export.

    Run from the top of the repository, with swipl and gprolog on the path:

        swipl -f none --no-packs scripts/index.pl SCRYER_CLONE

    docs/prelude.md describes the format. Libraries are read and not loaded, since loading one
    may need foreign code or start a server.
*/

:- module(index, []).
:- initialization(main, main).

%   A row is row(Library, Module, Expands, Exports, Operators). An export is Name/Arity, or
%   auto(Name/Arity) when it autoloads from that library.

main :-
    current_prolog_flag(argv, [ScryerSources]),
    start_up_rows(StartUp),             % first, while no library has added a hook
    findall(Row, library_row(Row), Libraries),
    append(StartUp, Libraries, Swi),
    write_index(swi, Swi),
    gnu_row(Gnu),
    write_index(gnu, [Gnu]),
    findall(Row, scryer_row(ScryerSources, Row), Scryer),
    write_index(scryer, Scryer),
    iso_row(Iso),
    write_index(iso, [Iso]).

% SWI-Prolog's built-ins

start_up_rows([row(system, system, -, BuiltIns, Operators), row(user, user, -, Hooks, [])]) :-
    set_prolog_flag(access_level, system),
    findall(PI, current_predicate(system:PI), BuiltIns),
    set_prolog_flag(access_level, user),
    findall(PI, user_hook(PI), Hooks),
    findall(op(P, T, N), current_op(P, T, user:N), Operators).

user_hook(Name/Arity) :-
    current_predicate(user:Name/Arity),
    functor(Head, Name, Arity),
    \+ predicate_property(user:Head, imported_from(_)).

% SWI-Prolog's libraries

library_row(row(Library, Module, Expands, Exports, Operators)) :-
    library_file(Library, File),
    interface(File, Module, Items),
    (   expands(File), \+ defines_nothing_in_importer(Module)
    ->  Expands = expands
    ;   Expands = (-)
    ),
    findall(Export, (member(Name/Arity, Items), export_of(File, Name/Arity, Export)), Exports),
    findall(op(P, T, N), member(op(P, T, N), Items), Operators).
library_row(row(pce, pce, expands, Exports, Operators)) :-
    \+ exists_source(library(pce)),
    xpce(Exports, Operators).

library_file(Library, File) :-
    absolute_file_name(library(.), Root, [file_type(directory), solutions(all)]),
    directory_member(Root, File, [recursive(true), extensions([pl])]),
    atomic_list_concat([Root, /], Prefix),
    atom_concat(Prefix, Relative, File),
    library_path(Relative, Library),
    resolve(library(Library), Root, File).      % not hidden by a folder earlier on the path

%   library(system) keeps its extension, since the plain name stands for the built-ins.

library_path('system.pl', 'system.pl') :-
    !.
library_path(Relative, Library) :-
    file_name_extension(Library, pl, Relative).

resolve(Spec, From, File) :-
    absolute_file_name(Spec, Found,
                       [file_type(prolog), access(read), relative_to(From), file_errors(fail)]),
    file_name_extension(Base, _, Found),        % a compiled file may stand beside the source
    file_name_extension(Base, pl, File).

export_of(File, Name/Arity, auto(Name/Arity)) :-
    '$find_library'(user, Name, Arity, _, Base),
    file_name_extension(Base, pl, File),
    !.
export_of(_, PI, PI).

%!  interface(+File, -Module, -Items) is semidet.
%
%   Items are the predicates and operators that the module in File exports or passes on.

interface(File, Module, Items) :-
    terms(File, Terms),
    memberchk((:- module(Module, Listed)), Terms),
    findall(Item, exported(File, Listed, Terms, Item), Items).

exported(_, Listed, _, Item) :-
    member(Entry, Listed),
    item(Entry, Item).
exported(File, _, Terms, Item) :-
    member((:- Directive), Terms),
    nonvar(Directive),
    exported_by(Directive, File, Item).

exported_by(export(Entries), _, Item) :-
    comma_list(Entries, List),
    member(Entry, List),
    item(Entry, Item).
exported_by(reexport(Specs), File, Item) :-
    exported_by(reexport(Specs, except([])), File, Item).
exported_by(reexport(Specs, Which), File, Item) :-
    one_of(Specs, Spec),
    resolve(Spec, File, Other),
    interface(Other, _, Items),
    member(Original, Items),
    passed_on(Which, Original, Item).

passed_on(except(Entries), Original, Item) :-
    !,
    (   renamed(Entries, Original, Renamed)
    ->  Item = Renamed
    ;   \+ listed(Entries, Original),
        Item = Original
    ).
passed_on(Entries, Original, Item) :-
    (   renamed(Entries, Original, Item)
    ;   listed(Entries, Original),
        Item = Original
    ).

listed(Entries, Item) :-
    \+ \+ ( member(Entry, Entries), item(Entry, Item) ).

renamed(Entries, Name/Arity, New/Arity) :-
    member(Entry as New, Entries),
    item(Entry, Name/Arity).

item(Name/Arity, Name/Arity).
item(Name//Written, Name/Arity) :-
    Arity is Written + 2.
item(op(Priority, Type, Names), op(Priority, Type, Name)) :-
    one_of(Names, Qualified),
    strip_module(Qualified, _, Name).

one_of(Items, Item) :-
    (   is_list(Items), Items \== []
    ->  member(Item, Items)
    ;   Item = Items
    ).

%   Term expansion in user or system reaches the files that load the library.

expands(File) :-
    terms(File, Terms),
    member(Term, Terms),
    (   ( Term = (Head :- _) ; Term = Head ),
        nonvar(Head),
        ( Head = user:Hook ; Head = system:Hook ),
        functor(Hook, term_expansion, _)
    ;   ( Term = (:- reexport(Specs)) ; Term = (:- reexport(Specs, _)) ),
        one_of(Specs, Spec),
        resolve(Spec, File, Other),
        expands(Other)
    ),
    !.

%   These expand their directives to tables of their own.

defines_nothing_in_importer(Module) :-
    memberchk(Module, [ arithmetic, html_head, html_write, http_dispatch, http_server, plunit,
                        rdf11, rdf_db, rdf_prefixes, sandbox
                      ]).

%!  terms(+File, -Terms) is det.
%
%   The terms of File that read with the standard operators, which its interface always does.

:- table terms/2.

terms(File, Terms) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       read_terms(In, Terms),
                       close(In)).

read_terms(In, Terms) :-
    (   read_term(In, Term, [syntax_errors(quiet), quasi_quotations(_)])
    ->  (   Term == end_of_file
        ->  Terms = []
        ;   Terms = [Term|Rest],
            read_terms(In, Rest)
        )
    ;   read_terms(In, Terms)
    ).

%   XPCE comes only with the graphical packages, and its users cannot be read without it.

xpce(Exports, Operators) :-
    findall(send/N, between(2, 12, N), Sends),
    findall(get/N, between(3, 13, N), Gets),
    append([[new/2, free/1, object/1, object/2, send_list/2, send_list/3], Sends, Gets], Exports),
    Operators = [ op(200, fy, @), op(250, yfx, ?), op(800, xfx, :=),
                  op(1200, xfx, :->), op(1200, xfx, :<-), op(910, xfy, ::)
                ].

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
scryer_row(Sources, row(Library, Module, -, Exports, Operators)) :-
    directory_file_path(Sources, 'src/lib/', Root),
    directory_member(Root, File, [recursive(true), extensions([pl])]),
    atom_concat(Root, Relative, File),
    library_path(Relative, Library),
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

% ISO/IEC 13211-1, with its three corrigenda and the grammar rules of part 3

iso_row(row(system, system, -, BuiltIns, Operators)) :-
    findall(Name/Arity, iso_predicate(Name, Arity), BuiltIns),
    findall(op(P, T, N), (iso_operators(P, T, Names), member(N, Names)), Operators).

iso_predicate(Name, Arity) :-
    iso_predicates(Arities, Names),
    member(Name, Names),
    member(Arity, Arities).

iso_predicates([0], [!, true, fail, false, repeat]).
iso_predicates([0, 1], [halt, nl, flush_output, at_end_of_stream]).
iso_predicates([1], [ \+, once, throw, var, nonvar, atom, number, integer, float, atomic, compound,
                      callable, ground, acyclic_term, current_predicate, asserta, assertz, retract,
                      retractall, abolish, current_input, current_output, set_input, set_output
                    ]).
iso_predicates([1, 2], [ close, get_char, peek_char, put_char, get_code, peek_code, put_code,
                         get_byte, peek_byte, put_byte, read, write, writeq, write_canonical
                       ]).
iso_predicates([2], [ ',', ;, ->, =, \=, ==, \==, @<, @=<, @>, @>=, =.., is, =:=, =\=, <, =<, >, >=,
                      unify_with_occurs_check, subsumes_term, sort, keysort, copy_term,
                      term_variables, clause, stream_property, set_stream_position,
                      char_conversion, current_char_conversion, atom_length, atom_chars,
                      atom_codes, char_code, number_chars, number_codes, set_prolog_flag,
                      current_prolog_flag
                    ]).
iso_predicates([2, 3], [read_term, write_term, phrase]).
iso_predicates([3], [catch, compare, functor, arg, findall, bagof, setof, op, current_op, atom_concat]).
iso_predicates([3, 4], [open]).
iso_predicates([5], [sub_atom]).
iso_predicates([1, 2, 3, 4, 5, 6, 7, 8], [call]).

iso_operators(1200, xfx, [:-, -->]).
iso_operators(1200, fx, [:-, ?-]).
iso_operators(1100, xfy, [;]).
iso_operators(1050, xfy, [->]).
iso_operators(1000, xfy, [',']).
iso_operators(900, fy, [\+]).
iso_operators(700, xfx, [=, \=, ==, \==, @<, @=<, @>, @>=, =.., is, =:=, =\=, <, =<, >, >=]).
iso_operators(500, yfx, [+, -, /\, \/]).
iso_operators(400, yfx, [*, /, //, rem, mod, div, <<, >>]).
iso_operators(200, xfx, [**]).
iso_operators(200, xfy, [^]).
iso_operators(200, fy, [-, +, \]).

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
