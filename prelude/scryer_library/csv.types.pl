:- module(csv, []).

:- type csv_frame == compound(frame(list(unknown), list(list(unknown)))).

:- pred parse_csv(?csv_frame)// .
:- pred parse_csv(?csv_frame, +list(compound))// .
:- pred write_csv(+file_spec, +csv_frame).
:- pred write_csv(+file_spec, +csv_frame, +list(compound)).
