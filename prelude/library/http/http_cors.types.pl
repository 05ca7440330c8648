:- module(http_cors, []).

:- pred cors_enable.
:- pred cors_enable(?options(unknown), ?options(unknown)).
:- runs(cors_enable is det).
