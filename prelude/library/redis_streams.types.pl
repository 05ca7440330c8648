:- module(redis_streams, []).
:- use_module(library(redis)).

:- pred xstream_set(+redis, +term, +compound).
:- pred xadd(+redis, +term, ?unknown, +dict).
:- pred xlisten(+redis, +list(term), +options(unknown)).
:- pred xlisten_group(+redis, +term, +term, +list(term), +options(unknown)).
:- pred xconsumer_stop(+term).
