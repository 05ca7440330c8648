:- module(yaml, []).

:- pred yaml_read(+(file_spec \/ stream), -unknown).
:- runs(yaml_read(@+, ?)).
:- pred yaml_write(+stream, +term).
:- pred yaml_write(+stream, +term, +options(unknown)).
