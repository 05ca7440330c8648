:- module(files_ex, []).

:- type path_part == file_spec \/ atomic.

:- type directory_member_option
    --->    recursive(boolean)
    ;       follow_links(boolean)
    ;       hidden(boolean)
    ;       extensions(list(atomic))
    ;       file_errors(oneof([fail, warning, error]))
    ;       matches(any_text)
    ;       exclude(any_text)
    ;       exclude_directory(any_text).
:- extensible(directory_member_option/0).

% A file name that is already absolute is handed back as it came, so a string stays a string.
:- pred directory_file_path(?path_part>>atom, ?path_part>>atom, ?path_part>>(atom \/ string)).
:- runs(directory_file_path(@+, @+, --) is det).
:- runs(directory_file_path(?, ?, --)).
:- pred relative_file_name(?path_part>>(atom \/ string), +path_part, ?path_part>>atom).
:- runs(relative_file_name(?, ?, ?)).
:- pred directory_member(+path_part, -atom, +options(directory_member_option)).
:- runs(directory_member(?, --, ?) is nondet).

:- pred copy_file(+path_part, +path_part).
:- runs(copy_file(@+, @+) is det).
:- pred copy_directory(+path_part, +path_part).
:- runs(copy_directory(@+, @+) is det).
:- pred link_file(+path_part, +path_part, +oneof([hard, symbolic])).
:- runs(link_file(++, ++, ++) is det).
:- pred ensure_directory(+path_part).
:- runs(ensure_directory(@+) is det).
:- pred make_directory_path(+path_part).
:- runs(make_directory_path(@+) is det).
:- pred delete_directory_and_contents(+path_part).
:- runs(delete_directory_and_contents(@+) is det).
:- pred delete_directory_contents(+path_part).
:- runs(delete_directory_contents(@+) is det).
:- pred set_time_file(+path_part, ?list(compound), +list(compound)).
:- pred chmod(+path_part, +(integer \/ callable)).
:- runs(chmod(@+, @+) is det).

:- pure([directory_file_path/3]).
