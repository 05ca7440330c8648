:- module(time, []).

:- type alarm_option ---> remove(boolean) ; install(boolean).
:- extensible(alarm_option/0).

:- pred call_with_time_limit(+number, goal).
:- control(call_with_time_limit(Time, G), (Time, once(G))).

:- pred alarm(+number, goal, -unknown).
:- pred alarm(+number, goal, -unknown, +list(alarm_option)).
:- pred alarm_at(+number, goal, -unknown).
:- pred alarm_at(+number, goal, -unknown, +list(alarm_option)).
:- pred install_alarm(+term).
:- pred install_alarm(+term, +number).
:- pred uninstall_alarm(+term).
:- pred remove_alarm(+term).
:- pred current_alarm(?number, ?unknown, ?unknown, ?atom).
