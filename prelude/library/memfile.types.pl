:- module(memory_file, []).

:- type memory_file_handle.
:- subtype memory_file_handle =< blob.
:- type memory_file_mode == oneof([read, write, append, update, insert]).

:- pred new_memory_file(-memory_file_handle).
:- pred atom_to_memory_file(+any_text, -memory_file_handle).
:- pred free_memory_file(+memory_file_handle).
:- pred open_memory_file(+memory_file_handle, +memory_file_mode, -stream_handle).
:- pred open_memory_file(+memory_file_handle, +memory_file_mode, -stream_handle, +list(compound)).

:- pred size_memory_file(+memory_file_handle, -nonneg).
:- pred size_memory_file(+memory_file_handle, -nonneg, +encoding).
:- pred memory_file_to_atom(+memory_file_handle, -atom).
:- pred memory_file_to_atom(+memory_file_handle, -atom, +encoding).
:- pred memory_file_to_codes(+memory_file_handle, -codes).
:- pred memory_file_to_codes(+memory_file_handle, -codes, +encoding).
:- pred memory_file_to_string(+memory_file_handle, -string).
:- pred memory_file_to_string(+memory_file_handle, -string, +encoding).

:- pred insert_memory_file(+memory_file_handle, +integer, +term).
:- pred delete_memory_file(+memory_file_handle, +integer, +integer).
:- pred memory_file_substring(+memory_file_handle, ?integer, ?integer, ?integer, -string).
:- pred memory_file_line_position(+memory_file_handle, ?integer, ?integer, ?integer).
:- pred utf8_position_memory_file(+memory_file_handle, -nonneg, -nonneg).
