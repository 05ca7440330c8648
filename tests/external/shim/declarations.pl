% Every kind of declaration, between plain code that uses the keywords as atoms.

:- module(declarations, [main/0]).
:- use_module(library(poterm)).
:- op(700, xfx, has_area).

:- type animal.
:- type tree(T) ---> leaf ; node(tree(T), T, tree(T)).
:- type name == atom \/ string.
:- type key == (atom | integer).
:- subtype table(K, V) =< collection(V).
:- func sit(dog) -> command.
:- pred append(+list(T), ?list(T), -list(T)) is det.
:- pred digits(list(integer))// .
:- pred blanks// is det.
:- pred sum(-Total:integer)//token is nondet.
:- type person ---> person(name:atom, age:integer).
:- type reply == dict([status:integer|_]) \/ _{error:string}.
:- pred maplist(pred(A, B), list(A), list(B)).
:- pred shape has_area number.
:- trust_pred coerce(_T, _T).
:- vars X:integer, Xs:list(T).
:- sealed real.
:- type cell(?T).  :- type index(K =< atomic, V).
:- mask list(_).
:- opaque queue/1.

:- begin_signature(table).
:- type stack(T).
:- end_signature(table).
:- implements(table).
:- pred parse(module(lexer, L), module(table, _, [symbol == L:symbol])).

:- type vehicle/0.
:- type bike is [racer, tandem(int)].
:- order bike < vehicle.
:- typeof garage(list(vehicle)) is pred.
:- untyped garage/1.

:- if(true).
/* The shim must see past this comment to the keyword, although the comment is longer than the
   stretch of text that it looks at first. A licence at the top of a file is like this, and so is
   the documentation of a predicate that has a few modes and an example or two. */
% One more.
:-  /* and here */  pred inside(T).
:- else.
:- pred outside(T).
:- endif.

:- dynamic type/2, pred/3.

field(type-1, [vars, order-asc|sealed]).
kind(X) :- X = type, X \== pred.

main :-
    field(-(type, 1), [vars, -(order, asc)|sealed]),
    kind(type),
    term_to_atom(-(func, 1), 'func-1'),
    \+ current_op(_, _, declarations:(--->)),
    writeln(loaded).
