% A row is a compound whose name and arity the options and the data decide.

:- module(csv, []).

:- type csv_option
    --->    separator(integer)
    ;       strip(boolean)
    ;       ignore_quotes(boolean)
    ;       convert(boolean)
    ;       case(oneof([down, preserve, up]))
    ;       functor(atom)
    ;       arity(integer)
    ;       match_arity(boolean).
:- extensible(csv_option/0).

:- pred csv(?list(compound))// .
:- pred csv(?list(compound), +list(csv_option))// .

:- pred csv_read_file(+file_spec, -list(compound)).
:- runs(csv_read_file(@+, -)).
:- pred csv_read_file(+file_spec, -list(compound), +list(csv_option)).
:- runs(csv_read_file(@+, -, ?)).
:- pred csv_read_file_row(+file_spec, -compound, +list(csv_option)).
:- runs(csv_read_file_row(@+, -, ?)).
:- pred csv_read_stream(+stream, -list(compound), +list(csv_option)).
:- roles(csv_read_stream(_, _, loose)).
:- runs(csv_read_stream(++, -, ?)).
:- pred csv_options(-compound, +list(csv_option)).
:- runs(csv_options(-, ?) is det).
:- pred csv_read_row(+stream, -(compound \/ oneof([end_of_file])), +compound).
:- runs(csv_read_row(++, -, ?)).

:- pred csv_write_file(+file_spec, +list(compound)).
:- roles(csv_write_file(_, loose)).
:- runs(csv_write_file(@+, ?)).
:- pred csv_write_file(+file_spec, +list(compound), +list(csv_option)).
:- roles(csv_write_file(_, loose, _)).
:- runs(csv_write_file(@+, ?, ?)).
:- pred csv_write_stream(+stream, +list(compound), +list(csv_option)).
:- roles(csv_write_stream(_, loose, loose)).
:- runs(csv_write_stream(++, ?, ?)).
