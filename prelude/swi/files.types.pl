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
:- runs(absolute_file_name(+, --)).

% The second line is the order of older programs.
:- pred absolute_file_name(+file_spec, -atom, +options(file_option)).
:- pred absolute_file_name(+file_spec, +options(file_option), -atom).
:- runs(absolute_file_name(+, -, ?)).

:- pred expand_file_name(+path_text, -list(atom)).
:- roles(expand_file_name(loose, _)).
:- runs(expand_file_name(++, --) is det).
:- pred expand_file_search_path(+file_spec, -unknown).
:- runs(expand_file_search_path(?, ?)).
:- pred is_absolute_file_name(+term).
:- runs(is_absolute_file_name(@+) is semidet).
:- pred file_base_name(+any_text, -atom).
:- runs(file_base_name(++, --) is det).
:- pred file_directory_name(+any_text, -atom).
:- runs(file_directory_name(++, --) is det).

% A name that needs no change is handed back as it came, so a string may stay a string.
:- pred file_name_extension(?atomic>>atom_or_string, ?atomic>>atom, ?atomic>>atom_or_string).
:- roles(file_name_extension(loose, loose, loose)).
:- runs(file_name_extension(++, ++, --) is det).
:- runs(file_name_extension(--, --, ++) is det).
:- pred prolog_to_os_filename(?any_text>>atom_or_string, ?any_text>>atom_or_string).
:- roles(prolog_to_os_filename(loose, loose)).
:- runs(prolog_to_os_filename(++, --) is det).
:- runs(prolog_to_os_filename(?, ?)).

:- pred exists_file(+path_text).
:- runs(exists_file(++) is semidet).
:- pred exists_directory(+path_text).
:- runs(exists_directory(++) is semidet).
:- pred access_file(+path_text, +file_access_mode).
:- runs(access_file(++, ++) is semidet).
:- pred same_file(+path_text, +path_text).
:- runs(same_file(++, ++) is semidet).
:- pred size_file(+path_text, ?integer>>nonneg).
:- runs(size_file(++, --) is det).
:- pred time_file(+path_text, -float).
:- runs(time_file(++, --) is det).
:- pred read_link(+path_text, -atom, -atom).
:- runs(read_link(++, --, --) is semidet).
:- pred directory_files(+path_text, -list(atom)).
:- runs(directory_files(++, --) is det).
:- pred working_directory(?path_text>>atom, +path_text).
:- runs(working_directory(--, --) is det).

:- pred delete_file(+path_text).
:- runs(delete_file(++) is det).
:- pred rename_file(+path_text, +path_text).
:- runs(rename_file(++, ++) is det).
:- pred make_directory(+path_text).
:- runs(make_directory(++) is det).
:- pred delete_directory(+path_text).
:- runs(delete_directory(++) is det).

:- type tmp_file_option ---> encoding(encoding) ; extension(atom_or_string).
:- extensible(tmp_file_option/0).

:- pred tmp_file(+any_text, -atom).
:- runs(tmp_file(++, --) is det).
:- pred tmp_file_stream(+encoding, -atom, -stream_handle).
:- pred tmp_file_stream(-atom, -stream_handle, +options(tmp_file_option)).
:- runs(tmp_file_stream(++, --, -) is det).
:- runs(tmp_file_stream(--, --, @+) is det).

:- type zipper_handle.
:- subtype zipper_handle =< blob.

:- pred zipper_goto(+zipper_handle, +callable).
:- pred zipper_open_current(+zipper_handle, -stream_handle, +list).
:- pred zipper_open_new_file_in_zip(+zipper_handle, +path_text, -stream_handle, +list).

% The environment

:- pred getenv(+any_text, -atom).
:- runs(getenv(++, --) is semidet).
:- pred setenv(+any_text, +any_text).
:- runs(setenv(++, ++) is det).
:- pred unsetenv(+any_text).
:- runs(unsetenv(++) is det).
:- pred shell(+any_text).
:- runs(shell(++) is semidet).
:- pred shell(+any_text, -integer).
:- runs(shell(++, --) is det).

:- type signal_spec == atom \/ integer.

:- pred on_signal(+signal_spec, -unknown, +callable).
:- runs(on_signal(++, ?, ?) is det).
:- pred current_signal(?atom, ?integer, ?unknown).
:- runs(current_signal(--, --, ?)).
:- pred prolog_alert_signal(?signal_spec, +signal_spec).

% Time. Fields of a date may be left unbound or out of their range.

:- type date9 ==
    compound(date(integer, integer, integer, integer, integer, number, integer, atom, atom)).
:- type date3_or_date9 == date9 \/ compound(date(integer, integer, integer)).
:- type stamp_or_date == number \/ date3_or_date9.

:- pred get_time(-float).
:- runs(get_time(--) is det).
:- pred sleep(+number).
:- runs(sleep(++) is det).
:- pred stamp_date_time(+number, -date9, ?(atom \/ integer)).
:- runs(stamp_date_time(++, -, ?) is det).
:- pred date_time_stamp(+date3_or_date9, -float).
:- runs(date_time_stamp(+, --) is det).
:- pred format_time(+output_sink, +format_text, +stamp_or_date).
:- runs(format_time(+, ++, +) is det).
:- pred format_time(+output_sink, +format_text, +stamp_or_date, +atom).
:- runs(format_time(+, ++, +, ++) is det).

% Locales

:- type locale_handle.
:- subtype locale_handle =< blob.
:- type locale_ref == locale_handle \/ atom.

:- type locale_property --->
        alias(atom)
    ;   decimal_point(atom_or_string)
    ;   thousands_sep(atom_or_string)
    ;   grouping(list(integer \/ compound(repeat(integer)))).

:- type locale_option --->
        alias(atom)
    ;   decimal_point(atom_or_string)
    ;   thousands_sep(atom_or_string)
    ;   grouping(list(integer \/ compound(repeat(integer)))).
:- extensible(locale_option/0).

:- pred locale_create(-locale_ref, +(locale_ref \/ listed_text), +list(locale_option)).
:- runs(locale_create(--, ++, @+) is det).
:- pred locale_destroy(+locale_ref).
:- runs(locale_destroy(++) is det).
:- pred locale_property(?locale_ref, ?locale_property).
:- runs(locale_property(--, --)).
:- pred current_locale(-locale_ref).
:- runs(current_locale(--) is det).
:- pred set_locale(+locale_ref).
:- runs(set_locale(++) is det).
:- pred setlocale(+atom, -atom, +any_text).
:- runs(setlocale(++, --, ?)).

:- pure([
    is_absolute_file_name/1, file_base_name/2, file_directory_name/2, file_name_extension/3,
    prolog_to_os_filename/2
]).
