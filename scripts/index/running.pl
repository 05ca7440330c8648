/*  What the SWI-Prolog that runs this file has. It runs under both versions.
*/

:- module(running, [start_up_rows/1, print_rows/0]).

%!  start_up_rows(-Rows) is det.
%
%   Call it first, while no library has added a hook.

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

%!  print_rows is det.
%
%   For the build that runs under node. Its packages come without sources, so each is loaded.

print_rows :-
    start_up_rows([row(_, _, _, BuiltIns, _), Hooks]),      % this build adds operators of its own
    findall(Row, package_row(Row), Packages),
    forall(member(Row, [row(system, system, -, BuiltIns, []), Hooks|Packages]),
           format("~k .~n", [Row])).

package_row(row(Library, Module, -, Exports, Operators)) :-
    absolute_file_name(library(.), Root, [file_type(directory), solutions(all)]),
    sub_atom(Root, _, _, _, '/ext/'),
    directory_member(Root, File, [recursive(true), extensions([qlf])]),
    directory_file_path(Root, Relative, File),
    file_name_extension(Library, qlf, Relative),
    \+ sub_atom(Library, 0, _, _, 'chr/'),      % its compiler's parts do not load one by one
    catch(use_module(library(Library), []), _, fail),
    file_name_extension(Base, qlf, File),
    module_property(Module, file(Loaded)),
    file_name_extension(Base, _, Loaded),
    module_property(Module, exports(Indicators)),
    maplist(export(Base), Indicators, Exports),
    findall(Op, (module_property(Module, exported_operators(Ops)), member(Op, Ops)), Operators).

export(Base, Name/Arity, Export) :-
    (   '$find_library'(user, Name, Arity, _, Base)
    ->  Export = auto(Name/Arity)
    ;   Export = Name/Arity
    ).
