% The command and the data decide what a reply is. redis/2,3 fail when it is nil.

:- module(redis, []).

% The name of a server, or a connection.
:- type redis == atom \/ compound.

:- pred redis_server(+term, +term, +options(unknown)).
:- runs(redis_server(++, @, @) is det).
:- pred redis_connect(-compound).
:- pred redis_connect(?unknown, ?unknown, +term).
:- pred redis_disconnect(+redis).
:- pred redis_disconnect(+redis, +options(unknown)).
:- pred redis_property(+redis, ?compound).

:- pred redis(+term).
:- pred redis(+redis, +term).
:- pred redis(+redis, +term, ?unknown).
:- runs(redis(+, ?, ?) is semidet).
:- pred redis_write(+redis, +term).
:- pred redis_read(+redis, -unknown).
:- pred redis_current_command(+redis, ?atom).
:- pred redis_current_command(+redis, ?atom, -unknown).

:- pred redis_get_list(+redis, +term, -list(unknown)).
:- pred redis_get_list(+redis, +term, +integer, -list(unknown)).
:- pred redis_set_list(+redis, +term, +list(term)).
:- pred redis_get_hash(+redis, +term, -dict).
:- pred redis_set_hash(+redis, +term, +dict).
:- pred redis_array_dict(?list(unknown), ?unknown, ?dict).

% These give lazy lists, which are variables until they are unified.
:- pred redis_scan(+redis, -list(unknown), +options(unknown)).
:- pred redis_sscan(+redis, +term, -list(unknown), +options(unknown)).
:- pred redis_hscan(+redis, +term, -list(unknown), +options(unknown)).
:- pred redis_zscan(+redis, +term, -list(unknown), +options(unknown)).

:- pred redis_subscribe(+redis, +list(term), -atomic, +options(unknown)).
:- pred redis_subscribe(+atomic, +list(term)).
:- pred redis_unsubscribe(+atomic, +list(term)).
:- pred redis_current_subscription(?atomic, ?list(unknown)).
