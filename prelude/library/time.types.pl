:- module(time, []).

:- type alarm_option ---> remove(option_boolean) ; install(option_boolean).
:- extensible(alarm_option/0).

:- pred call_with_time_limit(+number, goal).
:- control(call_with_time_limit(Time, G), (Time, once(G))).
:- runs(call_with_time_limit(++, ?) is det).

:- pred alarm(+number, goal, -unknown).
:- runs(alarm(++, @, --) is det).
:- pred alarm(+number, goal, -unknown, +list(alarm_option)).
:- runs(alarm(++, @, --, @+) is det).
:- pred alarm_at(+number, goal, -unknown).
:- runs(alarm_at(++, @, --) is det).
:- pred alarm_at(+number, goal, -unknown, +list(alarm_option)).
:- runs(alarm_at(++, @, --, @+) is det).
:- pred install_alarm(+term).
:- runs(install_alarm(++) is det).
:- pred install_alarm(+term, +number).
:- runs(install_alarm(++, ++) is det).
:- pred uninstall_alarm(+term).
:- runs(uninstall_alarm(++) is det).
:- pred remove_alarm(+term).
:- runs(remove_alarm(++) is det).
:- pred current_alarm(?number, ?unknown, ?unknown, ?atom).
