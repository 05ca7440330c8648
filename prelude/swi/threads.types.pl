% Threads, message queues and mutexes. Each is known by its alias when it has one.

:- type thread_handle.
:- type queue_handle.
:- type mutex_handle.
:- subtype thread_handle =< blob.
:- subtype queue_handle =< blob.
:- subtype mutex_handle =< blob.

:- type thread_or_alias == thread_handle \/ atom.
:- type thread_ref == thread_or_alias \/ engine_handle \/ integer.
:- type queue_or_alias == queue_handle \/ atom.
:- type queue_ref == queue_handle \/ thread_ref.        % every thread has a queue
:- type mutex_ref == mutex_handle \/ atom.

:- type thread_option --->
        alias(atom)
    ;   at_exit(goal)
    ;   affinity(list(integer))
    ;   inherit_from(thread_ref)
    ;   stack_limit(integer)
    ;   c_stack(integer)
    ;   queue_max_size(integer)
    ;   debug(option_boolean)
    ;   detached(option_boolean).
:- extensible(thread_option/0).

:- type thread_status ==
       oneof([running, suspended, true, false])
    \/ compound(exception(unknown))
    \/ compound(exited(unknown)).

:- type thread_property --->
        id(integer)
    ;   alias(atom)
    ;   status(thread_status)
    ;   system_thread_id(integer)
    ;   affinity(list(integer))
    ;   size(integer)
    ;   thread(thread_ref)
    ;   debug(boolean)
    ;   debug_mode(boolean)
    ;   class(atom)
    ;   detached(boolean)
    ;   engine(boolean).

:- pred thread_create(goal, ?thread_or_alias).
:- runs(thread_create(@+, --) is det).
:- pred thread_create(goal, ?thread_or_alias, +options(thread_option)).
:- runs(thread_create(@+, --, @+) is det).
:- pred thread_self(?thread_ref).
:- runs(thread_self(--) is det).
:- pred thread_join(+thread_ref).
:- runs(thread_join(++) is det).
:- pred thread_join(+thread_ref, -thread_status).
:- runs(thread_join(++, -) is det).
:- pred thread_detach(+thread_ref).
:- runs(thread_detach(++) is det).
:- pred thread_exit(+term).
:- raises(thread_exit/1).
:- runs(thread_exit(@)).
:- pred thread_alias(+atom).
:- runs(thread_alias(++) is det).
:- pred thread_signal(+thread_ref, goal).
:- runs(thread_signal(++, @) is det).
:- pred thread_initialization(goal).
:- runs(thread_initialization(@)).
:- pred thread_property(?thread_ref, ?thread_property).
:- runs(thread_property(++, +) is semidet).
:- runs(thread_property(--, -)).
:- pred thread_statistics(+thread_ref, +atom, -unknown).
:- runs(thread_statistics(++, ++, --) is det).
:- pred thread_affinity(+thread_ref, -list(integer), +list(integer)).
:- pred thread_setconcurrency(-integer, +integer).
:- runs(thread_setconcurrency(--, --) is det).
:- pred is_thread(+term).
:- runs(is_thread(@) is semidet).

:- pred thread_idle(goal, +oneof([short, long])).
:- control(thread_idle(G, Duration), (Duration, once(G))).
:- runs(thread_idle(?, ++) is det).
:- pred thread_wait(goal, +list).
:- control(thread_wait(G, _), once(G)).
:- runs(thread_wait(?, @+)).
:- pred thread_update(goal, +list).
:- control(thread_update(G, _), once(G)).
:- runs(thread_update(?, @+)).

:- pred sig_pending(-list(callable)).
:- pred sig_remove(+term, -list(compound)).
:- pred sig_block(+term).
:- pred sig_unblock(+term).

% Message queues

:- type queue_wait_option ---> timeout(seconds_or_infinite) ; deadline(seconds_or_infinite).
:- extensible(queue_wait_option/0).

:- type queue_property ---> alias(atom) ; max_size(integer) ; size(integer) ; waiting(integer).
:- type queue_option ---> alias(atom) ; max_size(integer).
:- extensible(queue_option/0).

:- pred thread_send_message(+queue_ref, +term).
:- runs(thread_send_message(++, @) is det).
:- pred thread_send_message(+queue_ref, +term, +options(queue_wait_option)).
:- runs(thread_send_message(++, @, @+) is semidet).
:- pred thread_get_message(?unknown).
:- runs(thread_get_message(?) is det).
:- pred thread_get_message(+queue_ref, ?unknown).
:- runs(thread_get_message(++, ?) is det).
:- pred thread_get_message(+queue_ref, ?unknown, +options(queue_wait_option)).
:- runs(thread_get_message(++, ?, @+) is semidet).
:- pred thread_peek_message(?unknown).
:- runs(thread_peek_message(?) is semidet).
:- pred thread_peek_message(+queue_ref, ?unknown).
:- runs(thread_peek_message(++, ?) is semidet).
:- pred message_queue_create(?queue_or_alias>>queue_handle).
:- runs(message_queue_create(--) is det).
:- pred message_queue_create(?queue_or_alias, +options(queue_option)).
:- runs(message_queue_create(--, @+) is det).
:- pred message_queue_destroy(+queue_ref).
:- runs(message_queue_destroy(++) is det).
:- pred message_queue_property(?queue_ref, ?queue_property).
:- runs(message_queue_property(--, --)).
:- pred message_queue_set(+queue_ref, +queue_property).
:- runs(message_queue_set(++, ++) is det).

% Mutexes

:- type mutex_property --->
        alias(atom)
    ;   status(oneof([unlocked]) \/ compound(locked(thread_ref, integer))).
:- type mutex_option ---> alias(atom).
:- extensible(mutex_option/0).

% A system without threads does not look at the mutex.
:- pred with_mutex(+(mutex_ref \/ compound), goal).
:- control(with_mutex(Mutex, G), (Mutex, once(G))).
:- runs(with_mutex(++, ?) is det).
:- pred mutex_create(?mutex_ref>>mutex_handle).
:- runs(mutex_create(--) is det).
:- pred mutex_create(?mutex_ref, +options(mutex_option)).
:- runs(mutex_create(--, @+) is det).
:- pred mutex_destroy(+mutex_ref).
:- runs(mutex_destroy(++) is det).
:- pred mutex_lock(+mutex_ref).
:- runs(mutex_lock(++) is det).
:- pred mutex_trylock(+mutex_ref).
:- runs(mutex_trylock(++) is semidet).
:- pred mutex_unlock(+mutex_ref).
:- runs(mutex_unlock(++) is det).
:- pred mutex_unlock_all.
:- runs(mutex_unlock_all is det).
:- pred mutex_property(?mutex_ref, ?mutex_property).
:- runs(mutex_property(--, --)).
:- pred mutex_statistics.
:- runs(mutex_statistics is det).
