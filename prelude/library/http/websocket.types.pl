:- module(websocket, []).
:- use_module(library(http/http_open)).

:- pred http_open_websocket(+http_url, -stream_handle, +options(unknown)).
:- pred http_upgrade_to_websocket(pred(+stream_handle), +options(unknown), +list(unknown)).
:- pred ws_open(+stream, -stream_handle, +options(unknown)).
:- pred ws_close(+stream, +term, +term).
:- pred ws_property(+stream, ?compound).

:- pred ws_send(+stream, +term).
:- pred ws_receive(+stream, -dict).
:- pred ws_receive(+stream, -dict, +options(unknown)).
:- runs(ws_receive(@+, -)).
:- runs(ws_receive(@+, -, ?)).
