% A query runs in another module or on another machine, so it is not checked as a goal.

:- module(pengines, []).

:- type pengine_options == options(unknown) \/ compound(atom:unknown).

:- type pengine_property
    --->    self(atom)
    ;       module(atom)
    ;       alias(atom)
    ;       application(atom)
    ;       thread(atomic)
    ;       remote(unknown)
    ;       destroy(unknown)
    ;       parent(unknown)
    ;       source(unknown, unknown)
    ;       detached(unknown).
:- extensible(pengine_property/0).

:- pred pengine_create(+pengine_options).
:- pred pengine_ask(+atomic, +term, +options(unknown)).
:- pred pengine_next(+atomic, +options(unknown)).
:- pred pengine_stop(+atomic, +options(unknown)).
:- pred pengine_abort(+atomic).
:- pred pengine_destroy(+atomic).
:- pred pengine_destroy(+atomic, +options(unknown)).
:- pred pengine_respond(+atomic, +term, +options(unknown)).
:- pred pengine_pull_response(+atomic, +options(unknown)).
:- pred pengine_event(?unknown, +options(unknown)).
:- pred pengine_event_loop(pred(+unknown), +options(unknown)).

:- pred pengine_rpc(+term, ?unknown).
:- pred pengine_rpc(+term, ?unknown, +pengine_options).

:- pred pengine_self(-atom).
:- runs(pengine_self(--) is semidet).
:- pred pengine_property(?atom, ?pengine_property).
:- runs(pengine_property(--, -) is nondet).
:- pred pengine_user(-unknown).
:- pred pengine_input(+term, -unknown).
:- pred pengine_output(+term).
:- pred pengine_debug(+text, ?term).
:- roles(pengine_debug(format, arguments)).

:- pred pengine_application(+atom).
:- pred current_pengine_application(?atom).
