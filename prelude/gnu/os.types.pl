% Files, the environment, processes and sockets.

:- pred absolute_file_name(+atom, -atom).
:- pred is_absolute_file_name(+atom).
:- pred is_relative_file_name(+atom).
:- pred decompose_file_name(+atom, -atom, -atom, -atom).
:- pred prolog_file_name(+atom, -atom).

:- type dt_term == compound(dt(integer, integer, integer, integer, integer, integer)).
:- type file_permission == oneof([read, write, execute, search]).

:- type file_property --->
        absolute_file_name(atom)
    ;   real_file_name(atom)
    ;   type(oneof([regular, directory, fifo, socket, character_device, block_device, unknown]))
    ;   size(integer)
    ;   permission(file_permission)
    ;   creation(dt_term)
    ;   last_access(dt_term)
    ;   last_modification(dt_term).

:- pred file_exists(+atom).
:- pred file_permission(+atom, +(file_permission \/ list(file_permission))).
:- pred file_property(+atom, ?file_property).
:- pred directory_files(+atom, -list(atom)).
:- runs(directory_files(++, --) is det).
:- pred working_directory(-atom).
:- pred change_directory(+atom).
:- pred make_directory(+atom).
:- runs(make_directory(++) is det).
:- pred delete_directory(+atom).
:- runs(delete_directory(++) is det).
:- pred rename_file(+atom, +atom).
:- runs(rename_file(++, ++) is det).
:- pred delete_file(+atom).
:- runs(delete_file(++) is det).
:- pred unlink(+atom).
:- pred temporary_name(+atom, -atom).
:- pred temporary_file(+atom, +atom, -atom).

% The environment

:- pred argument_counter(-integer).
:- pred argument_value(+integer, -atom).
:- pred argument_list(-list(atom)).
:- pred environ(?atom, ?atom).
:- pred date_time(-dt_term).
:- pred host_name(-atom).
:- pred os_version(-atom).
:- pred architecture(-atom).
:- pred sleep(+number).
:- runs(sleep(++) is det).

% Processes

:- pred shell.
:- pred shell(+atom).
:- runs(shell(++) is semidet).
:- pred shell(+atom, -integer).
:- runs(shell(++, --) is det).
:- pred system(+atom).
:- pred system(+atom, -integer).
:- pred spawn(+atom, +list(atom)).
:- pred spawn(+atom, +list(atom), -integer).
:- pred popen(+atom, +oneof([read, write]), -stream_handle).
:- pred exec(+atom, -stream_handle, -stream_handle, -stream_handle).
:- pred exec(+atom, -stream_handle, -stream_handle, -stream_handle, -integer).
:- pred fork_prolog(-integer).
:- pred create_pipe(-stream_handle, -stream_handle).
:- pred wait(+integer, -integer).
:- pred prolog_pid(-integer).
:- pred send_signal(+integer, +(integer \/ atom)).
:- pred select(+list(R), -list(R), +list(W), -list(W), +number).

% Sockets, which are file descriptors

:- type socket_address == compound('AF_UNIX'(atom)) \/ compound('AF_INET'(atom, integer)).

:- pred socket(+oneof(['AF_UNIX', 'AF_INET']), -integer).
:- pred socket_close(+integer).
:- pred socket_bind(+integer, +socket_address).
:- pred socket_connect(+integer, +socket_address, -stream_handle, -stream_handle).
:- pred socket_listen(+integer, +integer).
:- pred socket_accept(+integer, -stream_handle, -stream_handle).
:- pred socket_accept(+integer, -atom, -stream_handle, -stream_handle).
:- pred hostname_address(?atom, ?atom).
