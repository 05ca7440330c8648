:- module(http_open, []).

% Text, or a list of parts such as host(Host).
:- type http_url == atom \/ string \/ list(unknown).

% The options that give a result. The others are not checked until they are used.
:- type http_open_option
    --->    status_code(integer)
    ;       size(integer)
    ;       final_url(unknown)
    ;       headers(list(compound))
    ;       raw_headers(list(string))
    ;       version(pair(integer, integer)).
:- extensible(http_open_option/0).

:- pred http_open(+http_url, -stream_handle, +(options(http_open_option) \/ compound(atom:unknown))).
:- runs(http_open(+, --, ?)).
:- pred http_set_authorization(+any_text, +term).
:- pred http_close_keep_alive(?term).
