:- module(hub, []).

:- pred hub_create(+atom, -dict, ?options(unknown)).
:- pred current_hub(?atom, ?dict).
:- pred hub_add(+atom, +stream, ?unknown).
:- pred hub_member(?atom, ?unknown).
:- pred hub_send(+term, +term).
:- pred hub_broadcast(+atom, +term).
:- pred hub_broadcast(+atom, +term, pred(+unknown)).
:- runs(current_hub(--, -) is nondet).
:- runs(hub_member(--, -) is nondet).
