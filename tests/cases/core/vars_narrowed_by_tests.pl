:- pred size(integer \/ list(atom), integer).
:- vars X:(integer \/ list(atom)), N:integer.
size(X, N) :- ( integer(X) -> succ(X, N) ; length(X, N) ).
:- pred any(term, integer).
:- vars X:term, N:integer.
any(X, N) :- integer(X), succ(X, N).
:- vars X:term, N:integer.
any(X, N) :- succ(X, N).  %~ error type-mismatch
