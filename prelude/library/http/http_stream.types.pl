:- module(http_stream, []).

:- pred http_chunked_open(+stream, -stream_handle, +options(unknown)).
:- pred stream_range_open(+stream, -stream_handle, +(options(unknown) \/ compound(atom:unknown))).
:- pred multipart_open(+stream, -stream_handle, +options(unknown)).
:- pred multipart_open_next(+stream).

:- pred cgi_open(+stream, -stream_handle, pred(+atom, +stream), +options(unknown)).
:- pred cgi_property(+stream, +compound).
:- pred cgi_set(+stream, +compound).
:- pred cgi_discard(+stream).
:- pred is_cgi_stream(+stream).
:- pred cgi_statistics(?(compound(requests(integer)) \/ compound(bytes_sent(integer)))).
