:- module(read_util, []).

:- pred read_line_to_codes(+stream, -(codes \/ oneof([end_of_file]))).
:- pred read_line_to_codes(+stream, -codes, ?codes).
:- pred read_line_to_string(+stream, -(string \/ oneof([end_of_file]))).
:- pred read_stream_to_codes(+stream, -codes).
:- pred read_stream_to_codes(+stream, -codes, ?codes).

:- pred read_file_to_codes(+file_spec, -codes, +list(open_option)).
:- pred read_file_to_string(+file_spec, -string, +list(open_option)).
:- pred read_file_to_terms(+file_spec, -list(unknown), +list(open_option)).
