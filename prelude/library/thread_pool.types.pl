:- module(thread_pool, []).

:- pred thread_pool_create(+term, +integer, +options(unknown)).
:- pred thread_pool_destroy(+term).
:- pred current_thread_pool(?unknown).
:- pred thread_pool_property(?unknown, ?compound).
:- pred thread_create_in_pool(+term, goal, -atomic, +(options(unknown) \/ compound(atom:unknown))).
