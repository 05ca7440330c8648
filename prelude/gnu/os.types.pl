% Files, the environment, processes and sockets.

:- pred absolute_file_name(+atom, -atom).
:- runs(absolute_file_name(++, --) is det).
:- pred is_absolute_file_name(+atom).
:- runs(is_absolute_file_name(++) is semidet).
:- pred is_relative_file_name(+atom).
:- runs(is_relative_file_name(++) is semidet).
:- pred decompose_file_name(+atom, -atom, -atom, -atom).
:- runs(decompose_file_name(++, --, --, --) is det).
:- pred prolog_file_name(+atom, -atom).
:- runs(prolog_file_name(++, --) is det).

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
:- runs(file_exists(++) is semidet).
:- pred file_permission(+atom, +(file_permission \/ list(file_permission))).
:- runs(file_permission(++, ++) is semidet).
:- pred file_property(+atom, ?file_property).
:- runs(file_property(++, --)).
:- pred directory_files(+atom, -list(atom)).
:- runs(directory_files(++, --) is det).
:- pred working_directory(-atom).
:- runs(working_directory(--) is det).
:- pred change_directory(+atom).
:- runs(change_directory(++) is det).
:- pred make_directory(+atom).
:- runs(make_directory(++) is det).
:- pred delete_directory(+atom).
:- runs(delete_directory(++) is det).
:- pred rename_file(+atom, +atom).
:- runs(rename_file(++, ++) is det).
:- pred delete_file(+atom).
:- runs(delete_file(++) is det).
:- pred unlink(+atom).
:- runs(unlink(++) is det).
:- pred temporary_name(+atom, -atom).
:- runs(temporary_name(++, --) is det).
:- pred temporary_file(+atom, +atom, -atom).
:- runs(temporary_file(++, ++, --) is det).

% The environment

:- pred argument_counter(-integer).
:- runs(argument_counter(--) is det).
:- pred argument_value(+integer, -atom).
:- runs(argument_value(++, --) is semidet).
:- pred argument_list(-list(atom)).
:- runs(argument_list(--) is det).
:- pred environ(?atom, ?atom).
:- runs(environ(++, --) is semidet).
:- runs(environ(--, --)).
:- pred date_time(-dt_term).
:- runs(date_time(--) is det).
:- pred host_name(-atom).
:- runs(host_name(--) is det).
:- pred os_version(-atom).
:- runs(os_version(--) is det).
:- pred architecture(-atom).
:- runs(architecture(--) is det).
:- pred sleep(+number).
:- runs(sleep(++) is det).

% Processes

:- pred shell.
:- pred shell(+atom).
:- runs(shell(++) is semidet).
:- pred shell(+atom, -integer).
:- runs(shell(++, --) is det).
:- pred system(+atom).
:- runs(system(++) is semidet).
:- pred system(+atom, -integer).
:- runs(system(++, --) is det).
:- pred spawn(+atom, +list(atom)).
:- runs(spawn(++, ++) is semidet).
:- pred spawn(+atom, +list(atom), -integer).
:- runs(spawn(++, ++, --) is det).
:- pred popen(+atom, +oneof([read, write]), -stream_handle).
:- runs(popen(++, ++, --) is det).
:- pred exec(+atom, -stream_handle, -stream_handle, -stream_handle).
:- runs(exec(++, --, --, --) is det).
:- pred exec(+atom, -stream_handle, -stream_handle, -stream_handle, -integer).
:- runs(exec(++, --, --, --, --) is det).
:- pred fork_prolog(-integer).
:- runs(fork_prolog(--) is det).
:- pred create_pipe(-stream_handle, -stream_handle).
:- runs(create_pipe(--, --) is det).
:- pred wait(+integer, -integer).
:- runs(wait(++, --) is det).
:- pred prolog_pid(-integer).
:- runs(prolog_pid(--) is det).
:- pred send_signal(+integer, +(integer \/ atom)).
:- runs(send_signal(++, ++) is det).
:- pred select(+list(R), -list(R), +list(W), -list(W), +number).
:- runs(select(++, --, ++, --, ++) is det).

% Sockets, which are file descriptors

:- type socket_address == compound('AF_UNIX'(atom)) \/ compound('AF_INET'(atom, integer)).

:- pred socket(+oneof(['AF_UNIX', 'AF_INET']), -integer).
:- runs(socket(++, --) is det).
:- pred socket_close(+integer).
:- runs(socket_close(++) is det).
:- pred socket_bind(+integer, +socket_address).
:- runs(socket_bind(++, +) is det).
:- pred socket_connect(+integer, +socket_address, -stream_handle, -stream_handle).
:- runs(socket_connect(++, ++, --, --) is det).
:- pred socket_listen(+integer, +integer).
:- runs(socket_listen(++, ++) is det).
:- pred socket_accept(+integer, -stream_handle, -stream_handle).
:- runs(socket_accept(++, --, --) is det).
:- pred socket_accept(+integer, -atom, -stream_handle, -stream_handle).
:- runs(socket_accept(++, --, --, --) is det).
:- pred hostname_address(?atom, ?atom).
:- runs(hostname_address(--, --)).

:- pure([is_absolute_file_name/1, is_relative_file_name/1, decompose_file_name/4]).
