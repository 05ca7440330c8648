:- module(prolog_source, []).

:- pred prolog_open_source(+term, -stream).
:- pred prolog_close_source(+stream).
:- pred prolog_canonical_source(?term, -unknown).
:- pred prolog_read_source_term(+stream, -unknown, -unknown, +options(unknown)).
:- pred read_source_term_at_location(+stream, -unknown, +options(unknown)).
:- pred valid_term_position(?term, ?term).

:- pred file_name_on_path(+any_text, -file_spec).
:- pred file_alias_path(?term>>callable, ?atomic).
:- pred path_segments_atom(?unknown, ?atomic).
:- pred directory_source_files(+file_spec, -list(atom), +options(unknown)).
