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
:- runs(consult(+) is det).
:- pred ensure_loaded(+load_specs).
:- roles(ensure_loaded(loaded)).
:- runs(ensure_loaded(+) is det).
:- pred load_files(+load_specs).
:- roles(load_files(loaded)).
:- runs(load_files(+) is det).
:- pred load_files(+load_specs, +list(load_option)).
:- roles(load_files(loaded, _)).
:- runs(load_files(+, ?) is det).
:- pred use_module(+load_specs).
:- roles(use_module(loaded)).
:- runs(use_module(+) is det).
:- pred use_module(+load_specs, +import_list).
:- roles(use_module(loaded, _)).
:- runs(use_module(+, ?) is det).
:- pred reexport(+load_specs).
:- roles(reexport(loaded)).
:- runs(reexport(+) is det).
:- pred reexport(+load_specs, +import_list).
:- roles(reexport(loaded, _)).
:- runs(reexport(+, ?) is det).
:- pred autoload(+load_specs).
:- roles(autoload(loaded)).
:- runs(autoload(+) is det).
:- pred autoload(+load_specs, +import_list).
:- roles(autoload(loaded, _)).
:- runs(autoload(+, ?) is det).
:- pred qcompile(+load_specs).
:- roles(qcompile(loaded)).
:- runs(qcompile(+) is det).
:- pred qcompile(+load_specs, +list(load_option)).
:- roles(qcompile(loaded, _)).
:- runs(qcompile(+, ?) is det).
:- pred use_foreign_library(+file_spec).
:- roles(use_foreign_library(loaded)).
:- runs(use_foreign_library(+) is det).
:- pred use_foreign_library(+file_spec, +term).
:- roles(use_foreign_library(loaded, _)).
:- runs(use_foreign_library(+, ?) is det).
:- pred compile_aux_clauses(+(callable \/ list)).
:- roles(compile_aux_clauses(loaded)).
:- runs(compile_aux_clauses(@+) is det).

:- pred open_shared_object(+path_text, -atomic).
:- pred open_shared_object(+path_text, -atomic, +list).
:- pred call_shared_object_function(+term, +term).
:- roles(call_shared_object_function(loaded, _)).
:- pred close_shared_object(+term).

:- pred require(+predicate_specs).
:- runs(require(@+) is det).
:- pred unload_file(+file_spec).
:- runs(unload_file(@+) is det).
:- pred exists_source(+file_spec).
:- runs(exists_source(+) is semidet).
:- pred exists_source(+file_spec, -atom).
:- runs(exists_source(+, --) is semidet).
:- pred compiling.
:- runs(compiling is semidet).
:- pred style_check(+(compound \/ list)).
:- runs(style_check(?)).

:- type initialization_time ==
    oneof([now, after_load, restore, restore_state, prepare_state, program, main]).

:- pred initialization(goal).
:- runs(initialization(@)).
:- pred initialization(goal, +initialization_time).
:- runs(initialization(@, ++)).
:- pred initialize.

:- pred attach_packs.
:- runs(attach_packs is det).
:- pred attach_packs(+file_spec).
:- runs(attach_packs(@+) is det).
:- pred attach_packs(+file_spec, +list).
:- runs(attach_packs(@+, @+) is det).
:- pred pack_attach(+file_spec, +list).
:- runs(pack_attach(+, +) is det).
:- pred autoload_path(+file_spec).
:- pred make_library_index(+file_spec).
:- pred make_library_index(+file_spec, +list(path_text)).
:- pred reload_library_index.
:- runs(reload_library_index is det).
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
:- runs(source_file(++) is semidet).
:- runs(source_file(--)).
:- pred source_file(?callable, ?file_spec>>atom).
:- runs(source_file(?, --)).
:- pred source_file_property(?file_spec>>atom, ?source_file_property).
:- runs(source_file_property(?, -)).
:- pred source_location(-atom, -integer).
:- runs(source_location(--, --) is semidet).

:- pred prolog_load_context(+oneof([module, file, source, directory, dialect]), -atom).
:- pred prolog_load_context(+oneof([stream]), -stream).
:- pred prolog_load_context(+oneof([term_position]), -stream_position).
:- pred prolog_load_context(+oneof([variable_names]), -variable_bindings).
:- pred prolog_load_context(+oneof([script, reload, reloading]), -boolean).
:- pred prolog_load_context(+atom, -unknown).
:- runs(prolog_load_context(++, ?) is semidet).
:- runs(prolog_load_context(--, ?)).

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

:- type module_setting ---> base(atom) ; class(module_class) ; program_space(integer).

:- pred module(+atom).
:- runs(module(++) is det).
:- pred current_module(?atom).
:- runs(current_module(++) is semidet).
:- runs(current_module(--) is multi).
:- pred context_module(-atom).
:- runs(context_module(--) is det).
:- pred strip_module(+term, -atom, -unknown).
:- runs(strip_module(?, --, ?) is det).
:- runs(strip_module(++, --, --) is det).
:- pred module_property(?atom, ?module_property).
:- roles(module_property(loose, _)).
:- runs(module_property(++, +) is semidet).
:- runs(module_property(--, -)).
:- pred set_module(+module_setting).
:- runs(set_module(@+) is det).
:- pred import(+predicate_specs).
:- runs(import(@+) is det).
:- pred export(+predicate_specs).
:- runs(export(@+) is det).
:- pred import_module(+atom, -atom).
:- runs(import_module(++, --)).
:- pred default_module(+atom, -atom).
:- runs(default_module(++, --)).
:- pred add_import_module(+atom, +atom, +oneof([start, end])).
:- roles(add_import_module(_, loaded, _)).
:- runs(add_import_module(++, ++, ++) is det).
:- pred delete_import_module(+atom, +atom).
:- runs(delete_import_module(++, ++) is semidet).

% Expansion

:- pred expand_term(+term, -unknown).
:- runs(expand_term(?, ?)).
:- pred expand_term(+term, ?unknown, -unknown, -unknown).
:- runs(expand_term(?, ?, ?, ?)).
:- pred expand_goal(+term, -unknown).
:- runs(expand_goal(?, ?)).
:- pred expand_goal(+term, ?unknown, -unknown, -unknown).
:- runs(expand_goal(?, ?, ?, ?)).
:- pred dcg_translate_rule(+compound, -unknown).
:- runs(dcg_translate_rule(?, ?)).
:- pred dcg_translate_rule(+compound, ?unknown, -unknown, -unknown).
:- runs(dcg_translate_rule(?, ?, ?, ?)).
:- pred var_property(?term, ?compound).
:- runs(var_property(?, ?)).
