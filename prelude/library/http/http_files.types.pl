:- module(http_files, []).

:- pred http_reply_from_files(+file_spec, +options(unknown), +list(unknown)).
