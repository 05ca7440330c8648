:- module(http_json, []).

:- pred reply_json(+term).
:- pred reply_json(+term, +options(unknown)).
:- pred reply_json_dict(+term).
:- pred reply_json_dict(+term, +options(unknown)).
:- runs(reply_json(+)).
:- runs(reply_json(+, ?)).
:- runs(reply_json_dict(+)).
:- runs(reply_json_dict(+, ?)).

:- pred http_read_json(+list(unknown), -unknown).
:- pred http_read_json(+list(unknown), -unknown, +options(unknown)).
:- pred http_read_json_dict(+list(unknown), -unknown).
:- pred http_read_json_dict(+list(unknown), -unknown, +options(unknown)).
:- pred is_json_content_type(+term).
