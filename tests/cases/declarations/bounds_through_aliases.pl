% A bound holds through an alias and in `:- vars`, as a warning.
:- type index(K =< atomic, V) ---> index(list(pair(K, V))).
:- type names(K) == index(K, atom).
:- type more_names(K) == list(names(K)).

:- trust_pred fine(names(integer)).
:- trust_pred direct(names(list(atom))).            %~ warning bound-violation
:- trust_pred further(more_names(list(atom))).      %~ warning bound-violation

:- trust_pred keys(index(K, _), list(K)).
:- pred named(names(K), list(K)).
named(Names, Keys) :- keys(Names, Keys).

:- pred go.
go :- named(_, [a]).
go :- named(_, [[a]]).                              %~ warning type-mismatch
:- vars I:index(list(atom), atom).                  %~ warning bound-violation
go :- print(I), print(I).
