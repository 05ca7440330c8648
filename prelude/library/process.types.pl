:- module(process, []).

:- type process_stream
    ==      oneof([null, std])
    \/      compound(pipe(stream))
    \/      compound(pipe(stream, list(term)))
    \/      compound(stream(stream)).

:- type process_option
    --->    stdin(process_stream)
    ;       stdout(process_stream)
    ;       stderr(process_stream)
    ;       cwd(file_spec)
    ;       env(list(compound))
    ;       environment(list(compound))
    ;       process(integer)
    ;       priority(integer)
    ;       detached(option_boolean)
    ;       window(option_boolean).
:- extensible(process_option/0).

:- type process_status == compound(exit(integer)) \/ compound(killed(integer)) \/ oneof([timeout]).
:- type process_wait_option ---> timeout(number \/ oneof([infinite])) ; release(option_boolean).
:- extensible(process_wait_option/0).

:- pred process_create(+file_spec, +list(term), +list(process_option)).
:- runs(process_create(@+, @+, +) is det).
:- pred process_wait(?integer, -process_status).
:- runs(process_wait(++, --) is det).
:- pred process_wait(?integer, -process_status, +list(process_wait_option)).
:- runs(process_wait(++, --, @+) is det).
:- pred process_kill(+integer).
:- runs(process_kill(++) is det).
:- pred process_kill(+integer, +(atom \/ integer)).
:- runs(process_kill(++, ++) is det).
:- pred process_group_kill(+integer).
:- runs(process_group_kill(++) is det).
:- pred process_group_kill(+integer, +(atom \/ integer)).
:- runs(process_group_kill(++, ++) is det).
:- pred process_release(+integer).
:- pred process_id(-integer).
:- runs(process_id(--) is det).
:- pred process_id(+integer, -integer).
:- pred is_process(?term).
:- pred process_set_method(+oneof([spawn, vfork, fork, default])).
