% Loading code, modules, and the expansion of terms.

:- type load_specs == file_spec \/ list(file_spec).
:- type import_list == list \/ oneof([all]) \/ compound(except(list)).

:- type load_option --->
        if(oneof([true, changed, not_loaded, exists]))
    ;   imports(import_list)
    ;   module(atom)
    ;   stream(stream)
    ;   encoding(encoding)
    ;   dialect(atom)
    ;   format(oneof([source, qlf]))
    ;   derived_from(path_text)
    ;   modified(number)
    ;   qcompile(oneof([never, auto, large, part]))
    ;   redefine_module(oneof([true, false, ask]))
    ;   autoload(option_boolean)
    ;   check_script(option_boolean)
    ;   expand(option_boolean)
    ;   must_be_module(option_boolean)
    ;   optimise(option_boolean)
    ;   reexport(option_boolean)
    ;   register(option_boolean)
    ;   sandboxed(option_boolean)
    ;   scope_settings(option_boolean)
    ;   silent(option_boolean).
:- extensible(load_option/0).

:- pred consult(+load_specs).
:- roles(consult(loaded)).
:- pred ensure_loaded(+load_specs).
:- roles(ensure_loaded(loaded)).
:- pred load_files(+load_specs).
:- roles(load_files(loaded)).
:- pred load_files(+load_specs, +list(load_option)).
:- roles(load_files(loaded, _)).
:- pred use_module(+load_specs).
:- roles(use_module(loaded)).
:- pred use_module(+load_specs, +import_list).
:- roles(use_module(loaded, _)).
:- pred reexport(+load_specs).
:- roles(reexport(loaded)).
:- pred reexport(+load_specs, +import_list).
:- roles(reexport(loaded, _)).
:- pred autoload(+load_specs).
:- roles(autoload(loaded)).
:- pred autoload(+load_specs, +import_list).
:- roles(autoload(loaded, _)).
:- pred qcompile(+load_specs).
:- roles(qcompile(loaded)).
:- pred qcompile(+load_specs, +list(load_option)).
:- roles(qcompile(loaded, _)).
:- pred use_foreign_library(+file_spec).
:- roles(use_foreign_library(loaded)).
:- pred use_foreign_library(+file_spec, +term).
:- roles(use_foreign_library(loaded, _)).
:- pred compile_aux_clauses(+(callable \/ list)).
:- roles(compile_aux_clauses(loaded)).

:- pred open_shared_object(+path_text, -atomic).
:- pred open_shared_object(+path_text, -atomic, +list).
:- pred call_shared_object_function(+term, +term).
:- roles(call_shared_object_function(loaded, _)).
:- pred close_shared_object(+term).

:- pred require(+predicate_specs).
:- pred unload_file(+file_spec).
:- pred exists_source(+file_spec).
:- pred exists_source(+file_spec, -atom).
:- pred compiling.
:- pred style_check(+(compound \/ list)).

:- type initialization_time ==
    oneof([now, after_load, restore, restore_state, prepare_state, program, main]).

:- pred initialization(goal).
:- pred initialization(goal, +initialization_time).
:- pred initialize.

:- pred attach_packs.
:- pred attach_packs(+file_spec).
:- pred attach_packs(+file_spec, +list).
:- pred autoload_path(+file_spec).
:- pred make_library_index(+file_spec).
:- pred make_library_index(+file_spec, +list(path_text)).
:- pred reload_library_index.
:- pred license.
:- pred license(+term).
:- pred license(+term, +term).

% What is loaded

:- type source_file_property --->
        modified(number)
    ;   source(atom)
    ;   module(atom)
    ;   load_context(atom, unknown, list(unknown))
    ;   includes(atom, number)
    ;   included_in(atom, integer)
    ;   derived_from(atom, number)
    ;   load_count(integer)
    ;   number_of_clauses(integer)
    ;   reloading.
:- extensible(source_file_property/0).

:- pred source_file(?file_spec>>atom).
:- pred source_file(?callable, ?file_spec>>atom).
:- pred source_file_property(?file_spec>>atom, ?source_file_property).
:- pred source_location(-atom, -integer).

:- pred prolog_load_context(+oneof([module, file, source, directory, dialect]), -atom).
:- pred prolog_load_context(+oneof([stream]), -stream).
:- pred prolog_load_context(+oneof([term_position]), -stream_position).
:- pred prolog_load_context(+oneof([variable_names]), -variable_bindings).
:- pred prolog_load_context(+oneof([script, reload, reloading]), -boolean).
:- pred prolog_load_context(+atom, -unknown).

% Modules

:- type module_class == oneof([user, system, library, debug, test, development, temporary]).

:- type module_property --->
        class(module_class)
    ;   file(atom)
    ;   line_count(integer)
    ;   exports(list(compound(atom/integer)))
    ;   exported_operators(list(compound(op(integer, operator_specifier, atom))))
    ;   size(integer)
    ;   program_size(integer)
    ;   program_space(integer)
    ;   last_modified_generation(integer).
:- extensible(module_property/0).

:- type module_setting ---> base(atom) ; class(module_class) ; program_space(integer).
:- extensible(module_setting/0).

:- pred module(+atom).
:- pred current_module(?atom).
:- pred context_module(-atom).
:- pred strip_module(+term, -atom, -unknown).
:- pred module_property(?atom, ?module_property).
:- pred set_module(+module_setting).
:- pred import(+predicate_specs).
:- pred export(+predicate_specs).
:- pred import_module(+atom, -atom).
:- pred default_module(+atom, -atom).
:- pred add_import_module(+atom, +atom, +oneof([start, end])).
:- roles(add_import_module(_, loaded, _)).
:- pred delete_import_module(+atom, +atom).

% Expansion

:- pred expand_term(+term, -unknown).
:- pred expand_term(+term, ?unknown, -unknown, -unknown).
:- pred expand_goal(+term, -unknown).
:- pred expand_goal(+term, ?unknown, -unknown, -unknown).
:- pred dcg_translate_rule(+compound, -unknown).
:- pred dcg_translate_rule(+compound, ?unknown, -unknown, -unknown).
:- pred var_property(?term, ?compound).
