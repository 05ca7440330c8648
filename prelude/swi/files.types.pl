% Files and folders, the environment, time and locales.

:- type path_text == atom \/ listed_text.

% A path, Folder/File, or Alias(Path) as in library(lists).
:- type file_spec == path_text \/ compound.

:- type file_access_mode == oneof([read, write, append, update, execute, search, exist, none]).

:- type file_option --->
        extensions(list(atom_or_string))
    ;   relative_to(path_text)
    ;   access(file_access_mode \/ list(file_access_mode))
    ;   file_type(atom)                 % user:prolog_file_type/2 adds more
    ;   file_errors(oneof([error, fail, true]))
    ;   solutions(oneof([first, all]))
    ;   expand(option_boolean).
:- extensible(file_option/0).

:- pred absolute_file_name(+file_spec, -atom).

% The second line is the order of older programs.
:- pred absolute_file_name(+file_spec, -atom, +options(file_option)).
:- pred absolute_file_name(+file_spec, +options(file_option), -atom).

:- pred expand_file_name(+path_text, -list(atom)).
:- pred expand_file_search_path(+file_spec, -unknown).
:- pred is_absolute_file_name(+term).
:- pred file_base_name(+any_text, -atom).
:- pred file_directory_name(+any_text, -atom).

% A name that needs no change is handed back as it came, so a string may stay a string.
:- pred file_name_extension(?atomic>>atom_or_string, ?atomic>>atom, ?atomic>>atom_or_string).
:- pred prolog_to_os_filename(?any_text>>atom_or_string, ?any_text>>atom_or_string).

:- pred exists_file(+path_text).
:- pred exists_directory(+path_text).
:- pred access_file(+path_text, +file_access_mode).
:- pred same_file(+path_text, +path_text).
:- pred size_file(+path_text, ?integer>>nonneg).
:- pred time_file(+path_text, -float).
:- pred read_link(+path_text, -atom, -atom).
:- pred directory_files(+path_text, -list(atom)).
:- pred working_directory(?path_text>>atom, +path_text).

:- pred delete_file(+path_text).
:- pred rename_file(+path_text, +path_text).
:- pred make_directory(+path_text).
:- pred delete_directory(+path_text).

:- type tmp_file_option ---> encoding(encoding) ; extension(atom_or_string).
:- extensible(tmp_file_option/0).

:- pred tmp_file(+any_text, -atom).
:- pred tmp_file_stream(+encoding, -atom, -stream_handle).
:- pred tmp_file_stream(-atom, -stream_handle, +options(tmp_file_option)).

:- type zipper_handle.
:- subtype zipper_handle =< blob.

:- pred zipper_goto(+zipper_handle, +callable).
:- pred zipper_open_current(+zipper_handle, -stream_handle, +list).
:- pred zipper_open_new_file_in_zip(+zipper_handle, +path_text, -stream_handle, +list).

% The environment

:- pred getenv(+any_text, -atom).
:- pred setenv(+any_text, +any_text).
:- pred unsetenv(+any_text).
:- pred shell(+any_text).
:- pred shell(+any_text, -integer).

:- type signal_spec == atom \/ integer.

:- pred on_signal(+signal_spec, -unknown, +callable).
:- pred current_signal(?atom, ?integer, ?unknown).
:- pred prolog_alert_signal(?signal_spec, +signal_spec).

% Time. Fields of a date may be left unbound or out of their range.

:- type date9 ==
    compound(date(integer, integer, integer, integer, integer, number, integer, atom, atom)).
:- type date3_or_date9 == date9 \/ compound(date(integer, integer, integer)).
:- type stamp_or_date == number \/ date3_or_date9.

:- pred get_time(-float).
:- pred sleep(+number).
:- pred stamp_date_time(+number, -date9, ?(atom \/ integer)).
:- pred date_time_stamp(+date3_or_date9, -float).
:- pred format_time(+output_sink, +format_text, +stamp_or_date).
:- pred format_time(+output_sink, +format_text, +stamp_or_date, +atom).

% Locales

:- type locale_handle.
:- subtype locale_handle =< blob.
:- type locale_ref == locale_handle \/ atom.

:- type locale_setting --->
        alias(atom)
    ;   decimal_point(atom_or_string)
    ;   thousands_sep(atom_or_string)
    ;   grouping(list(integer \/ compound(repeat(integer)))).
:- extensible(locale_setting/0).

:- pred locale_create(-locale_ref, +(locale_ref \/ listed_text), +list(locale_setting)).
:- pred locale_destroy(+locale_ref).
:- pred locale_property(?locale_ref, ?locale_setting).
:- pred current_locale(-locale_ref).
:- pred set_locale(+locale_ref).
:- pred setlocale(+atom, -atom, +any_text).
