:- module(date, []).

:- type date_field
    ==      oneof([year, month, day, hour, minute, second, utc_offset, time_zone, daylight_saving, date, time]).
:- type calendar_day == compound(date(integer, integer, integer)).

:- pred date_time_value(?date_field, ?compound, ?unknown).
:- runs(date_time_value(--, ?, ?)).
:- pred parse_time(+any_text, -float).
:- runs(parse_time(++, --) is semidet).
:- runs(parse_time(+, --)).
:- pred parse_time(+any_text, ?oneof([iso_8601, rfc_1123]), -float).
:- runs(parse_time(++, --, --) is semidet).
:- runs(parse_time(+, --, --)).
:- pred day_of_the_week(+calendar_day, -between(1, 7)).
:- runs(day_of_the_week(+, --) is det).
:- pred day_of_the_year(+calendar_day, -positive_integer).
:- runs(day_of_the_year(+, --) is det).

:- pure([date_time_value/3, day_of_the_week/2, day_of_the_year/2]).
