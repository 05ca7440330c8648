:- module(http_open, []).

:- pred http_open(+chars, -stream_handle, +list(compound)).
