% What a stack is. A client that knows only this works with every implementation.

:- module(stack_sig, []).
:- use_module(library(poterm)).

:- begin_signature(stack).
:- type stack(T).                       % opaque: each implementation has its own
:- type size == integer.                % transparent
:- pred empty(-stack(_)) is det.
:- pred push(+T, +stack(T), -stack(T)) is det.
:- pred pop(+stack(T), -T, -stack(T)) is semidet.
:- pred depth(+stack(_), -size) is det.
:- end_signature(stack).
