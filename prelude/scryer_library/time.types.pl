:- module(time, []).

:- type time_stamp == list(compound(char = chars)).

:- pred current_time(-time_stamp).
:- runs(current_time(--) is det).
:- pred format_time(+chars, ?time_stamp)// .

:- pred sleep(+number).
:- runs(sleep(++) is det).
:- pred max_sleep_time(-integer).
:- pred statistics(?atom, -list(unknown)).

:- pred time(goal).
:- control(time(G), G).
