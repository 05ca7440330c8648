:- module(uid, []).

:- pred getuid(-integer).
:- pred geteuid(-integer).
:- pred getgid(-integer).
:- pred getegid(-integer).
:- pred getgroups(-list(integer)).

:- pred user_info(+atomic, -compound).
:- pred user_data(?atom, ?compound, ?unknown).
:- pred group_info(+atomic, -compound).
:- pred group_data(?atom, ?compound, ?unknown).

:- pred set_user_and_group(+atomic).
:- pred set_user_and_group(+atomic, +atomic).
