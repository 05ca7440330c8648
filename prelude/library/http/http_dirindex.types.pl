:- module(http_dirindex, []).

:- pred http_reply_dirindex(+file_spec, +(options(unknown) \/ compound(atom:unknown)), +list(unknown)).
:- pred directory_index(+file_spec, +(options(unknown) \/ compound(atom:unknown)))// .
