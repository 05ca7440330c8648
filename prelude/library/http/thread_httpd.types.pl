:- module(thread_httpd, []).

% Port, Host:Port, or the file of a Unix socket.
:- type http_address == atomic \/ compound.

:- pred http_server(pred(+list(unknown)), +(options(unknown) \/ compound(atom:unknown))).
:- pred http_stop_server(+http_address, ?options(unknown)).
:- pred http_current_server(?callable, ?http_address).
:- pred http_server_property(?http_address, ?compound).
:- runs(http_server_property(?, -) is nondet).

:- pred http_workers(?http_address, ?integer).
:- pred http_add_worker(+http_address, +options(unknown)).
:- pred http_current_worker(?http_address, ?atomic).
:- runs(http_current_worker(?, --) is nondet).
:- pred http_enough_workers(+term, +term, ?term).

:- pred http_spawn(goal, +list(unknown)).
:- pred http_requeue(+list(unknown)).
:- pred http_close_connection(+list(unknown)).
