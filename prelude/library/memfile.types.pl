:- module(memory_file, []).

:- type memory_file_handle.
:- subtype memory_file_handle =< blob.
:- type memory_file_mode == oneof([read, write, append, update, insert]).

:- pred new_memory_file(-memory_file_handle).
:- runs(new_memory_file(--) is det).
:- pred atom_to_memory_file(+any_text, -memory_file_handle).
:- runs(atom_to_memory_file(++, --) is det).
:- pred free_memory_file(+memory_file_handle).
:- runs(free_memory_file(++) is det).
:- pred open_memory_file(+memory_file_handle, +memory_file_mode, -stream_handle).
:- runs(open_memory_file(++, ++, --) is det).
:- pred open_memory_file(+memory_file_handle, +memory_file_mode, -stream_handle, +list(compound)).
:- runs(open_memory_file(++, ++, --, @+) is det).

:- pred size_memory_file(+memory_file_handle, -nonneg).
:- runs(size_memory_file(++, --) is det).
:- pred size_memory_file(+memory_file_handle, -nonneg, +encoding).
:- runs(size_memory_file(++, --, ++) is det).
:- pred memory_file_to_atom(+memory_file_handle, -atom).
:- runs(memory_file_to_atom(++, --) is det).
:- pred memory_file_to_atom(+memory_file_handle, -atom, +encoding).
:- runs(memory_file_to_atom(++, --, ++) is det).
:- pred memory_file_to_codes(+memory_file_handle, -codes).
:- runs(memory_file_to_codes(++, --) is det).
:- pred memory_file_to_codes(+memory_file_handle, -codes, +encoding).
:- runs(memory_file_to_codes(++, --, ++) is det).
:- pred memory_file_to_string(+memory_file_handle, -string).
:- runs(memory_file_to_string(++, --) is det).
:- pred memory_file_to_string(+memory_file_handle, -string, +encoding).
:- runs(memory_file_to_string(++, --, ++) is det).

:- pred insert_memory_file(+memory_file_handle, +integer, +term).
:- runs(insert_memory_file(++, ++, @) is det).
:- pred delete_memory_file(+memory_file_handle, +integer, +integer).
:- runs(delete_memory_file(++, ++, ++) is det).
:- pred memory_file_substring(+memory_file_handle, ?integer, ?integer, ?integer, -string).
:- pred memory_file_line_position(+memory_file_handle, ?integer, ?integer, ?integer).
:- pred utf8_position_memory_file(+memory_file_handle, -nonneg, -nonneg).
