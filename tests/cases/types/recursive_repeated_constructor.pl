% One constructor listed several times in a recursive type, sealed or not.
:- type sum ---> integer + integer ; integer + sum.
:- sealed sum.
:- pred chain(sum).
chain(1 + (2 + 3)).
chain(S) :- number(S).  %~ flagged
chain(1 + a).  %~ error type-mismatch

:- type nest ---> [] ; [integer|nest] ; [nest|nest].
:- sealed nest.
:- pred nested(nest).
nested([1, [2, []], 3]).
nested([1, [a]]).  %~ error type-mismatch

:- type wrapped ---> none ; wrap(compound(wrap(wrapped))) ; wrap(wrapped).
:- pred wrapped(wrapped).
wrapped(wrap(wrap(none))).
wrapped(wrap(1)).  %~ error type-mismatch
