% What a stack is. A client that knows only this works with every implementation.

:- module(stack_sig, []).
:- use_module(library(poterm)).

:- begin_signature(stack).
:- type stack(T).                       % opaque: each implementation has its own
:- type size == integer.                % transparent
:- pred empty(stack(_)).
:- pred push(T, stack(T), stack(T)).
:- pred pop(stack(T), T, stack(T)).
:- pred depth(stack(_), size).
:- end_signature(stack).
