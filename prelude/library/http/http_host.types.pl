:- module(http_host, []).

:- pred http_public_url(?options(unknown), ?any_text>>atom).
:- pred http_public_host_url(?options(unknown), ?any_text>>atom).
:- pred http_public_host(?options(unknown), -atomic, -unknown, +options(unknown)).
:- pred http_current_host(?options(unknown), -atomic, -unknown, +options(unknown)).
