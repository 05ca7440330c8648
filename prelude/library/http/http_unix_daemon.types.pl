:- module(http_unix_daemon, []).

:- pred http_daemon.
:- pred http_daemon(+options(unknown)).
