:- type place ---> hob ; board.
:- type step ---> step(chars, integer, place).          % its name and its minutes
:- type job ---> job(step, integer, integer).           % its start and end

:- pred steps(-list(step)) is det.
:- pred orders(-list(pair(chars, chars))) is det.
:- pred room(+place, -integer) is det.

:- pred new_job(+step, -job) is semidet.
:- pred in_order(+list(job), +pair(chars, chars)) is semidet.
:- pred needs_t(+place, +job, -boolean) is nondet.
:- pred job_task(+job, -fd_task) is det.
:- pred fits(+list(job), +place) is semidet.
:- pred ends_by(?integer, +job) is semidet.
:- pred job_start(+job, ?integer) is semidet.
:- pred plan(-list(job), -integer) is nondet.

:- pred timetable(+list(job))// is det.
:- pred main is nondet.
