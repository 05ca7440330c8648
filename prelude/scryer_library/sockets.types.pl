:- module(sockets, []).

:- pred socket_client_open(+compound(atom:atomic), -stream_handle, +list(open_option)).
:- pred socket_server_open(?term, -unknown).
:- pred socket_server_accept(+term, -unknown, -stream_handle, +list(open_option)).
:- pred socket_server_close(+term).
:- pred current_hostname(-atom).
