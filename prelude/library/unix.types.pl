:- module(unix, []).

:- pred fork(-(integer \/ oneof([child]))).
:- pred exec(+callable).
:- pred fork_exec(+callable).
:- pred wait(?integer, -compound).
:- pred kill(+integer, +(atom \/ integer)).
:- pred pipe(-stream_handle, -stream_handle).
:- pred dup(+(stream \/ integer), +(stream \/ integer)).
:- pred detach_IO.
:- pred detach_IO(+stream).
:- pred environ(-list(compound(atom = atom))).
:- pred sysconf(+compound).
