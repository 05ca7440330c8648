:- module(date, []).

:- type date_field
    ==      oneof([year, month, day, hour, minute, second, utc_offset, time_zone, daylight_saving, date, time]).
:- type calendar_day == compound(date(integer, integer, integer)).

:- pred date_time_value(?date_field, ?compound, ?unknown).
:- pred parse_time(+any_text, -float).
:- pred parse_time(+any_text, ?oneof([iso_8601, rfc_1123]), -float).
:- pred day_of_the_week(+calendar_day, -between(1, 7)).
:- pred day_of_the_year(+calendar_day, -positive_integer).
