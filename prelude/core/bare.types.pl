% All that is known with --no-prelude: unrelated types, and unification.

:- type term.
:- type goal.
:- type integer.
:- type float.
:- type atom.
:- type string.
:- type list(T) ---> [] ; [T|list(T)].

:- pred T = T.
:- runs(=(?, ?) is det).

:- pure([(=)/2]).
