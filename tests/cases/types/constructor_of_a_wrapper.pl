% With ref(T) =< T, a term that builds a ref is of the type that it wraps.
:- type ref(T) ---> ref(T).
:- subtype ref(T) =< T.

:- pred count(integer).
count(_).

:- pred declared.
declared :- count(ref(1)), count(ref(ref(2))).
declared :- count(ref(one)).                %~ error type-mismatch

plain :- count(ref(1)).
plain :- count(ref(one)).                   %~ error type-mismatch
