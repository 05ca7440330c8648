% A path is a list of characters, never an atom.

:- module(files, []).
:- use_module(library(time)).

:- pred file_exists(+chars).
:- pred directory_exists(+chars).
:- pred directory_files(+chars, -list(chars)).
:- pred file_size(+chars, -nonneg).
:- runs(file_exists(++) is semidet).
:- runs(directory_exists(++) is semidet).
:- runs(directory_files(++, --)).
:- runs(file_size(++, --)).

:- pred file_access_time(+chars, -time_stamp).
:- pred file_creation_time(+chars, -time_stamp).
:- pred file_modification_time(+chars, -time_stamp).

:- pred delete_file(+chars).
:- pred rename_file(+chars, +chars).
:- pred file_copy(+chars, +chars).
:- pred make_directory(+chars).
:- pred make_directory_path(+chars).
:- pred delete_directory(+chars).
:- runs(delete_file(++)).
:- runs(rename_file(++, ++)).
:- runs(file_copy(++, ++)).
:- runs(make_directory(++)).
:- runs(make_directory_path(++)).
:- runs(delete_directory(++)).

:- pred working_directory(?chars, ?chars).
:- pred path_canonical(+chars, -chars).
:- pred path_segments(?chars, ?list(chars)).
:- runs(path_canonical(++, --)).
:- runs(path_segments(++, --)).
:- runs(path_segments(--, ++)).
