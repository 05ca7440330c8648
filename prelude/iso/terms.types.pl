% Testing, comparing, building and taking apart terms.

:- pred var(?term).
:- runs(var(@) is semidet).
:- pred nonvar(?term).
:- runs(nonvar(@) is semidet).
:- pred ground(?term).
:- runs(ground(@) is semidet).
:- pred acyclic_term(?term).
:- runs(acyclic_term(@) is semidet).

:- type_test(atom(atom)).
:- runs(atom(@) is semidet).
:- type_test(number(number)).
:- runs(number(@) is semidet).
:- type_test(integer(integer)).
:- runs(integer(@) is semidet).
:- type_test(float(float)).
:- runs(float(@) is semidet).
:- type_test(atomic(atomic)).
:- runs(atomic(@) is semidet).
:- type_test(compound(compound)).
:- runs(compound(@) is semidet).
:- type_test(callable(callable)).
:- runs(callable(@) is semidet).

:- pred T \= T.
:- runs(\=(@, @) is semidet).
:- pred T == T.
:- runs(==(@, @) is semidet).
:- pred T \== T.
:- runs(\==(@, @) is semidet).
:- pred unify_with_occurs_check(+T, -T).
:- pred unify_with_occurs_check(-T, +T).
:- runs(unify_with_occurs_check(?, ?) is det).
:- runs(unify_with_occurs_check(++, --) is det).
:- runs(unify_with_occurs_check(--, ++) is det).
:- pred subsumes_term(+term, +term).
:- runs(subsumes_term(@, @) is semidet).

:- pred compare(-order, +T, +T).
:- runs(compare(--, @, @) is det).
:- pred @<(+T, +T).
:- runs(@<(@, @) is semidet).
:- pred @=<(+T, +T).
:- runs(@=<(@, @) is semidet).
:- pred @>(+T, +T).
:- runs(@>(@, @) is semidet).
:- pred @>=(+T, +T).
:- runs(@>=(@, @) is semidet).

:- pred sort(+list(T), -list(T)).
:- runs(sort([?], -) is det).
:- runs(sort(++, --) is det).
:- pred keysort(+list(pair(K, V)), -list(pair(K, V))).
:- runs(keysort([?], -) is det).
:- runs(keysort(++, --) is det).

:- pred functor(?term, ?atomic, ?integer>>nonneg).
:- runs(functor(@+, --, --) is det).
:- runs(functor(-, ++, ++) is det).
:- pred arg(+integer, +compound, -unknown).
:- runs(arg(++, +, ?) is semidet).
:- runs(arg(++, ++, --) is semidet).
:- pred copy_term(+T, -T).
:- runs(copy_term(@, ?) is det).
:- runs(copy_term(@+, -) is det).
:- runs(copy_term(++, --) is det).
:- pred term_variables(+term, -list(unknown)).
:- runs(term_variables(?, -) is det).

% A number is its own name, but code that takes a name from a term it was given expects an atom.
:- pred =..(?term, ?compound([atomic|list(unknown)])>>compound([atom|list(unknown)])).
:- pred =..(+atomic, ?compound([atomic|oneof([[]])])).
:- runs(=..(+, -) is det).
:- runs(=..(-, [?]) is det).
:- runs(=..(++, --) is det).
:- runs(=..(--, ++) is det).

:- pure([
    var/1, nonvar/1, ground/1, acyclic_term/1, atom/1, number/1, integer/1, float/1, atomic/1,
    compound/1, callable/1, (\=)/2, (==)/2, (\==)/2, unify_with_occurs_check/2, subsumes_term/2,
    compare/3, (@<)/2, (@=<)/2, (@>)/2, (@>=)/2, sort/2, keysort/2, functor/3, arg/3, copy_term/2,
    term_variables/2, (=..)/2
]).
