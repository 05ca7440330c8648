% A stack as a bare list. Importers cannot tell: they see only the signature.

:- module(list_stack, [empty/1, push/3, pop/3, depth/2]).
:- use_module(library(poterm)).
:- use_module(stack_sig).
:- implements(stack).

:- type stack(T) == list(T).
:- type size == integer.

:- pred empty(-stack(_)) is det.
empty([]).

:- pred push(+T, +stack(T), -stack(T)) is det.
push(Item, Items, [Item|Items]).

:- pred pop(+stack(T), -T, -stack(T)) is semidet.
pop([Item|Items], Item, Items).

:- pred depth(+stack(_), -size) is det.
depth(Items, Depth) :-
    length(Items, Depth).
