:- module(make, []).

:- pred make.
:- runs(make is det).
:- pred make_reload_file(+file_spec).
