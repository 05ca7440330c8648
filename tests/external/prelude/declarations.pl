/*  Reads the prelude as Prolog terms, and looks declarations up.

    A scope is core, iso, swi, gnu, scryer, library(Path) or scryer_library(Path). A chain is the
    list of scopes that are visible from one place, nearest first.
*/

:- module(declarations,
          [ load_prelude/1, declared/2, chain/2, signatures/3, definition/4, argument/4,
            annotation/3, described_module/2, op(200, fy, ?)
          ]).

:- use_module(scryer).

:- op(1150, fx, [type, subtype, func, pred, sealed]).
:- op(1130, xfy, --->).
:- op(100, yf, //).

%!  declared(?Scope, ?Declaration) is nondet.
%
%   Declaration is type(Head, Body), pred(Head), runs(Head, Determinism), or another directive as
%   it is written. Body is alias(Type) or constructors(List).

:- dynamic declared/2.

load_prelude(Root) :-
    load_scryer_index(Root),
    forall(( prelude_file(Root, Scope, File), is_installed(Scope) ), load_file(Scope, File)).

is_installed(library(Path)) :-
    Path \== type_check,                % a pack, which SWI-Prolog comes without
    !,
    described_module(Path, _).
is_installed(_).

prelude_file(Root, Scope, File) :-
    member(Folder, [core, iso, swi, gnu, library, scryer, scryer_library]),
    directory_file_path(Root, Folder, Directory),
    exists_directory(Directory),
    directory_member(Directory, File, [recursive(true), extensions([pl])]),
    \+ file_base_name(File, 'bare.types.pl'),
    (   memberchk(Folder, [library, scryer_library])
    ->  atomic_list_concat([Directory, /], Prefix),
        atom_concat(Prefix, Relative, File),
        atom_concat(Path, '.types.pl', Relative),
        Scope =.. [Folder, Path]
    ;   Scope = Folder
    ).

load_file(Scope, File) :-
    in_temporary_module(Module, set_operators(Scope, Module),
                        read_file_to_terms(File, Terms, [module(Module), encoding(utf8)])),
    forall(member((:- Directive), Terms),
           forall(( normal_form(Directive, Declaration) ; implied(Directive, Declaration) ),
                  assertz(declared(Scope, Declaration)))).

%   The input and the rest of a grammar rule are loose.

implied(pred(//(Rule)), roles(Roles)) :-
    Rule =.. [Name|Arguments],
    same_length(Arguments, Unmarked),
    append(Unmarked, [loose, loose], Marks),
    Roles =.. [Name|Marks].

set_operators(Scope, Module) :-
    forall(current_op(P, T, declarations:Name), set_operator(Module, op(P, T, Name))),
    forall(library_operator(Scope, Operator), set_operator(Module, Operator)).

set_operator(Module, op(P, T, Name)) :-
    (   current_op(P, T, Module:Name)
    ->  true
    ;   op(P, T, Module:Name)
    ).

library_operator(library(Path), Operator) :-
    described_module(Path, Module),
    module_property(Module, exported_operators(Operators)),
    member(Operator, Operators).
library_operator(scryer_library(Path), Operator) :-
    scryer_operator(Path, Operator).

%!  described_module(+Path, -Module) is semidet.
%
%   Loads library(Path), if it is installed.

described_module(Path, Module) :-
    absolute_file_name(library(Path), File, [file_type(prolog), access(read), file_errors(fail)]),
    use_module(File, []),
    file_name_extension(Base, _, File),         % File may be the compiled form of the source
    module_property(Module, file(Source)),
    file_name_extension(Base, _, Source),
    !.

normal_form(type(Head == Type), type(Head, alias(Type))) :- !.
normal_form(type(Head ---> Body), type(Head, constructors(List))) :- !, semicolon_list(Body, List).
normal_form(type(Head), type(Head, constructors([]))) :- !.
normal_form(pred(//(Rule)), pred(Head)) :-
    !,
    Rule =.. Parts,
    append(Parts, [?list(_), ?list(_)], Full),
    Head =.. Full.
normal_form(runs(Head is Determinism), runs(Head, Determinism)) :- !.
normal_form(runs(Head), runs(Head, unknown)) :- !.
normal_form(Directive, Directive).

chain(iso, [iso, core]).
chain(swi, [swi, iso, core]).
chain(gnu, [gnu, iso, core]).
chain(library(Path), Chain) :-
    findall(library(Other), imports(Path, Other), Imported),
    append([[library(Path)], Imported, [swi, iso, core]], Chain).
chain(scryer, [scryer, iso, core]).
chain(scryer_library(Path), Chain) :-
    findall(Other, scryer_imports(Path, Other), Imported),
    append([[scryer_library(Path)], Imported, [scryer, iso, core]], Chain).

scryer_imports(Path, Scope) :-
    member(Import-Scope, [ use_module(library(Other))-scryer_library(Other),
                           reexport(swi(Other))-library(Other),
                           reexport(swi(Other), _)-library(Other)
                         ]),
    declared(scryer_library(Path), Import).

imports(Path, Other) :-
    member(Import, [use_module(library(Spec)), reexport(library(Spec)), reexport(library(Spec), _)]),
    declared(library(Path), Import),
    format(atom(Imported), '~w', [Spec]),
    ( Other = Imported ; imports(Imported, Other) ).

%!  definition(+Chain, +Type, -Scope, -Body) is semidet.
%
%   The nearest declaration of Type, with its parameters bound to the arguments of Type.

definition(Chain, Type, Scope, Body) :-
    member(Scope, Chain),
    declared(Scope, type(Type, Body)),
    !.

%!  signatures(+Chain, +Indicator, -Signatures) is semidet.
%
%   The lines of the nearest scope that declares the predicate. A parameter is '$VAR'(N).

signatures(Chain, Name/Arity, Signatures) :-
    functor(Head, Name, Arity),
    member(Scope, Chain),
    findall(Head, ( signature(Scope, Head), numbervars(Head, 0, _) ), Signatures),
    Signatures \== [],
    !.

signature(Scope, Head) :-
    declared(Scope, pred(Head)).
signature(Scope, Head) :-
    declared(Scope, type_test(Head)).

%!  annotation(+Chain, +Indicator, ?Directive) is nondet.
%
%   A directive about the predicate, in the scope that signatures/3 takes its lines from.

annotation(Chain, Name/Arity, Directive) :-
    functor(Head, Name, Arity),
    once(( member(Scope, Chain), \+ \+ signature(Scope, Head) )),
    member(Directive, [runs(Head, _), roles(Head), control(Head, _)]),
    declared(Scope, Directive).

%!  argument(+Written, -Mode, -Wide, -Narrow) is det.

argument(Moded >> Narrow, Mode, Wide, Narrow) :-
    !,
    argument(Moded, Mode, Wide, _).
argument(Written, Mode, Type, Type) :-
    (   Written =.. [Mode, Type],
        memberchk(Mode, [+, -, ?])
    ->  true
    ;   Mode = (?),
        Type = Written
    ).
