:- module(http_server_files, []).

:- pred serve_files_in_directory(+atom, +list(unknown)).
