:- module(read_util, []).

:- pred read_line_to_codes(+stream, -(codes \/ oneof([end_of_file]))).
:- runs(read_line_to_codes(++, --) is det).
:- pred read_line_to_codes(+stream, -codes, ?codes).
:- roles(read_line_to_codes(_, loose, loose)).
:- runs(read_line_to_codes(++, ?, ?) is det).
:- pred read_line_to_string(+stream, -(string \/ oneof([end_of_file]))).
:- runs(read_line_to_string(++, --) is det).
:- pred read_stream_to_codes(+stream, -codes).
:- runs(read_stream_to_codes(++, --) is det).
:- pred read_stream_to_codes(+stream, -codes, ?codes).
:- roles(read_stream_to_codes(_, loose, loose)).
:- runs(read_stream_to_codes(++, ?, ?) is det).

:- pred read_file_to_codes(+file_spec, -codes, +list(open_option)).
:- runs(read_file_to_codes(+, -, +) is det).
:- pred read_file_to_string(+file_spec, -string, +list(open_option)).
:- runs(read_file_to_string(+, -, +) is det).
:- pred read_file_to_terms(+file_spec, -list(unknown), +list(open_option)).
:- runs(read_file_to_terms(+, ?, +) is det).
