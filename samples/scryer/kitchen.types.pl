:- type place ---> hob ; board.
:- type step ---> step(chars, integer, place).          % its name and its minutes
:- type job ---> job(step, integer, integer).           % its start and end

:- pred steps(-list(step)).
:- pred orders(-list(pair(chars, chars))).
:- pred room(+place, -integer).

:- pred new_job(+step, -job).
:- pred in_order(+list(job), +pair(chars, chars)).
:- pred needs_t(+place, +job, -boolean).
:- pred job_task(+job, -fd_task).
:- pred fits(+list(job), +place).
:- pred ends_by(?integer, +job).
:- pred job_start(+job, ?integer).
:- pred plan(-list(job), -integer).

:- pred timetable(+list(job))// .
:- pred main.
