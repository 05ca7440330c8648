:- module(archive, []).

:- pred archive_open(+(file_spec \/ stream), -blob, +options(unknown)).
:- pred archive_open(+(file_spec \/ stream), +oneof([read, write]), -blob, +options(unknown)).
:- pred archive_close(+blob).
:- pred archive_property(+blob, ?compound).
:- pred archive_next_header(+blob, ?any_text>>atom).
:- pred archive_header_property(+blob, ?compound).
:- pred archive_set_header_property(+blob, +compound).
:- pred archive_open_entry(+blob, -stream_handle).
:- pred archive_data_stream(+blob, -stream_handle, +options(unknown)).

:- pred archive_entries(+(file_spec \/ stream), -list(atom)).
:- pred archive_extract(+(file_spec \/ stream), +file_spec, +options(unknown)).
:- pred archive_create(+(file_spec \/ stream), +list(term), +options(unknown)).
