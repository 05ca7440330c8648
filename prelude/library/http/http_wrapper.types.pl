:- module(httpd_wrapper, []).

:- pred http_current_request(-list(unknown)).
:- runs(http_current_request(-) is semidet).
:- pred http_peer(+list(unknown), -unknown).
:- pred http_relative_path(+any_text, -any_text).
:- pred http_send_header(+compound).
:- pred http_spawned(+atomic).
:- pred http_wrapper(pred(+list(unknown)), +stream, +stream, -unknown, +list(unknown)).
:- pred http_wrap_spawned(goal, -list(unknown), -unknown).
