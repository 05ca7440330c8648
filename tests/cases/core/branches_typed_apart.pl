% only: errors
:- trust_pred i(integer).
:- trust_pred l(list(atom)).
:- pred go.
go :- ( i(X) ; l(X) ), ( i(Y) ; l(Y) ).
go :- ( i(X) ; l(X) ), i(X).  %~ error conflicting-types
go :- ( i(X) *-> true ; l(X) ).
go :- ( i(X) -> l(X) ; true ).  %~ error conflicting-types
go :- \+ i(X), \+ l(X).
go :- forall(i(X), l(X)).  %~ error conflicting-types
go :- forall(i(X), true), forall(l(X), true).
go :- i(X), \+ l(X).  %~ error conflicting-types
go :- once(i(X)), l(X).  %~ error conflicting-types
go :- aggregate_all(count, i(X), _), aggregate_all(count, l(X), _).
go :- setof(Y, X^(i(X), l(Y)), _).
go :- setof(Y, X^(i(X), l(X), l(Y)), _).  %~ error conflicting-types
go :- ( i(X) | l(X) ).
go :- ( i(X) ; true ), ( true ; l(X) ).  %~ error conflicting-types
go :- catch(i(X), _, l(X)).
go :- call((i(X), l(X))).  %~ error conflicting-types
