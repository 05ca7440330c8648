/*  What the index knows of SWI-Prolog and cannot read from its sources.
*/

:- module(unread, [unread_row/1, not_autoloaded/3]).

unread_row(row(Library, Module, -, Exports, Operators)) :-
    library(Library, Module, How, Groups, Operators),
    findall(Export,
            ( member(Names/Arities, Groups),
              member(Name, Names),
              member(Arity, Arities),
              export(How, Name/Arity, Export)
            ),
            Exports).

export(autoloads, PI, auto(PI)).
export(imported, PI, PI).

%!  library(?Library, ?Module, ?How, ?Groups, ?Operators) is nondet.

library(janus, janus, autoloads,
        [ [py_version, py_shell]/[0],
          [py_free, py_is_object, py_is_dict, py_with_gil, py_gil_owner, py_module_exists,
           py_lib_dirs]/[1],
          [py_add_lib_dir]/[1, 2],
          [py_call, py_pp]/[1, 2, 3],
          [py_object_dir, py_object_dict, py_obj_dir, py_obj_dict, py_type, py_isinstance,
           py_hasattr, py_import, py_module]/[2],
          [py_iter]/[2, 3],
          [py_setattr, py_initialize]/[3],
          [py_func, py_dot]/[3, 4]
        ],
        [op(200, fy, @), op(50, fx, #)]).
% These autoload too, but a program that calls key/2 has far more likely forgotten to define it.
library(janus, janus, imported, [[keys, key, items]/[2], [values]/[3]], []).
library(registry, win_registry, autoloads,
        [ [registry_get_key, registry_set_key]/[2, 3],
          [registry_delete_key]/[1],
          [registry_lookup_key, registry_make_key]/[3],
          [shell_register_prolog]/[1],
          [shell_register_file_type]/[4, 5],
          [shell_register_dde]/[6]
        ], []).
library(gui_tracer, gui_tracer, imported, [[ensure_guitracer]/[0]], []).
library(win_menu, win_menu, autoloads, [[init_win_menus]/[0]], []).
library(system, system, imported,
        [ [window_title]/[2], [win_insert_menu]/[2], [win_insert_menu_item]/[4],
          [win_window_pos]/[1], [win_window_color]/[2], [win_has_menu]/[0]
        ], []).
% XPCE expands these goals at any arity.
library(pce, pce, imported,
        [ [send, send_super]/[2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
          [get, get_super]/[3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13],
          [send_list]/[2, 3]
        ],
        [op(1200, xfx, :->), op(1200, xfx, :<-), op(910, xfy, ::)]).
% The operators between pce_begin_class/2 and pce_end_class/0.
library(pce_expansion, pce_expansion, imported, [],
        [ op(1200, xfx, :->), op(1200, xfx, :<-), op(910, xfy, ::), op(100, xf, *), op(125, xf, ?),
          op(150, xf, ...), op(100, xfx, ..), op(200, fy, @), op(250, yfx, ?), op(800, xfx, :=)
        ]).
library('http/jquery', jquery, imported, [], []).
% Two packs, whose declarations poterm reads.
library(type_check, type_check, imported, [],
        [ op(1150, fx, type), op(1150, fx, pred), op(1150, fx, trust_pred), op(1130, xfy, --->),
          op(500, yfx, ::), op(500, yfx, :<)
        ]).
library(poterm, poterm, imported, [], []).

%!  not_autoloaded(+File, +Library, +Name) is semidet.
%
%   Few systems have these, and names such as object/1 and get_config/2 are far more often a
%   program's own.

not_autoloaded(_, dom, _).
not_autoloaded(_, wasm, _).
not_autoloaded(_, _, object).
not_autoloaded(_, _, default).
not_autoloaded(File, Library, Name) :-
    sub_atom(File, _, _, _, '/xpce/'),
    \+ memberchk(Library, [pce, pce_util, pce_emacs, pce_xref, pce_template, gui_tracer, swi_ide]),
    \+ sub_atom(Name, _, _, _, pce).
