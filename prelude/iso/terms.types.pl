% Testing, comparing, building and taking apart terms.

:- pred var(?term).
:- pred nonvar(?term).
:- pred ground(?term).
:- pred acyclic_term(?term).

:- type_test(atom(atom)).
:- type_test(number(number)).
:- type_test(integer(integer)).
:- type_test(float(float)).
:- type_test(atomic(atomic)).
:- type_test(compound(compound)).
:- type_test(callable(callable)).

:- pred T \= T.
:- pred T == T.
:- pred T \== T.
:- pred unify_with_occurs_check(+T, -T).
:- pred unify_with_occurs_check(-T, +T).
:- pred subsumes_term(+term, +term).

:- pred compare(-order, +T, +T).
:- pred @<(+T, +T).
:- pred @=<(+T, +T).
:- pred @>(+T, +T).
:- pred @>=(+T, +T).

:- pred sort(+list(T), -list(T)).
:- pred keysort(+list(pair(K, V)), -list(pair(K, V))).

:- pred functor(?term, ?atomic, ?integer>>nonneg).
:- pred arg(+integer, +compound, -unknown).
:- pred copy_term(+T, -T).
:- pred term_variables(+term, -list(unknown)).

% A number is its own name, but code that takes a name from a term it was given expects an atom.
:- pred =..(?term, ?compound([atomic|list(unknown)])>>compound([atom|list(unknown)])).
:- pred =..(+atomic, ?compound([atomic|oneof([[]])])).
