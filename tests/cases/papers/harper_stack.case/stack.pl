% Harper and Lillibridge, section 3.2: an abstract stack, and a value of it made elsewhere.
:- module(stack, [make_stack/1, push/3]).
:- type t == list(integer).
:- opaque t/0.
:- pred make_stack(t).
make_stack([]).
:- pred push(integer, t, t).
push(X, Xs, [X|Xs]).
