:- module(make, []).

:- pred make.
:- pred make_reload_file(+file_spec).
