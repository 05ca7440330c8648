:- trust_pred coerce(_, _).
coerce(X, X).
:- trust_pred size(list(_), integer).
size(anything, at_all) :- length(3, x).
:- pred go.
go :- coerce(1, X), length(X, _).
go :- size(3, _).  %~ error type-mismatch
