% A stack whose cells know their depth, so that depth/2 takes constant time.

:- module(counted_stack, [empty/1, push/3, pop/3, depth/2]).
:- use_module(library(poterm)).
:- use_module(stack_sig).
:- implements(stack).

:- type stack(T) ---> bottom ; cell(T, size, stack(T)).
:- type size == integer.

:- pred empty(-stack(_)) is det.
empty(bottom).

:- pred push(+T, +stack(T), -stack(T)) is det.
push(Item, Below, cell(Item, Depth, Below)) :-
    depth(Below, Under),
    Depth is Under + 1.

:- pred pop(+stack(T), -T, -stack(T)) is semidet.
pop(cell(Item, _, Below), Item, Below).

:- pred depth(+stack(_), -size) is det.
depth(bottom, 0).
depth(cell(_, Depth, _), Depth).
