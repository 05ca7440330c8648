:- module(socket, []).

% A blob, or in older versions a compound.
:- type socket == blob \/ compound.

% Port, Host:Port, or the file of a Unix socket.
:- type socket_address == atomic \/ compound.

:- pred tcp_socket(-socket).
:- pred udp_socket(-socket).
:- pred unix_domain_socket(-socket).
:- pred tcp_close_socket(+socket).
:- runs(tcp_socket(--) is det).
:- runs(udp_socket(--) is det).
:- runs(tcp_close_socket(@+) is det).

:- pred tcp_bind(+socket, ?socket_address>>integer).
:- pred tcp_listen(+socket, +integer).
:- pred tcp_accept(+socket, -socket, -callable).
:- runs(tcp_bind(@+, -) is det).
:- runs(tcp_listen(@+, @+) is det).
:- runs(tcp_accept(@+, --, --) is det).

:- pred tcp_open_socket(+socket, -stream_handle).
:- pred tcp_open_socket(+socket, -stream_handle, -stream_handle).
:- runs(tcp_open_socket(@+, --) is det).
:- runs(tcp_open_socket(@+, --, ?) is det).

% tcp_connect/3 is either (Address, Stream, Options) or (Socket, Address, Stream).
:- pred tcp_connect(+socket, +socket_address).
:- pred tcp_connect(+socket_address, ?socket_address>>stream_handle, ?term>>stream_handle).
:- pred tcp_connect(+socket, +socket_address, -stream_handle, -stream_handle).
:- runs(tcp_connect(@+, @+)).

:- pred tcp_setopt(+socket, +callable).
:- pred tcp_getopt(+socket, ?callable).
:- pred tcp_fcntl(+socket, +atom, ?term).
:- pred tcp_select(+list(term), -list(unknown), +(number \/ atom)).

:- pred udp_send(+socket, +term, +socket_address, +options(unknown)).
:- pred udp_receive(+socket, -unknown, -compound, +options(unknown)).

:- pred gethostname(-atom).
:- runs(gethostname(--) is det).
:- pred tcp_host_to_address(?any_text>>atom, ?compound).
:- pred negotiate_socks_connection(+compound, +stream).
