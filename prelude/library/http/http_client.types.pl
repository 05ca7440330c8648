% What a reply is read as depends on its content type and on the plugins that are loaded.

:- module(http_client, []).
:- use_module(library(http/http_open)).

:- pred http_get(+http_url, -unknown, +options(http_open_option)).
:- pred http_delete(+http_url, -unknown, +options(http_open_option)).
:- pred http_post(+http_url, +term, -unknown, +options(http_open_option)).
:- pred http_put(+http_url, +term, -unknown, +options(http_open_option)).
:- pred http_patch(+http_url, +term, -unknown, +options(http_open_option)).
:- runs(http_get(+, ?, ?)).
:- runs(http_delete(+, ?, ?)).
:- runs(http_post(+, ?, ?, ?)).
:- runs(http_put(+, ?, ?, ?)).
:- runs(http_patch(+, ?, ?, ?)).

:- pred http_read_data(+list(unknown), -unknown, +(options(unknown) \/ compound(atom:unknown))).
:- pred http_disconnect(+term).
