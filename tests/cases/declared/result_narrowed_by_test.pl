% A test or an earlier cut narrows an input before it is given back.
:- pred whole(+number, -integer) is det.
whole(X, X) :- integer(X), !.
whole(X, Y) :- Y is round(X).
:- pred width(+(integer \/ oneof([auto])), -integer) is det.
width(auto, 80) :- !.
width(N, N).
:- pred integers(+list(number), -list(integer)).
integers(Xs, Ys) :- include(integer, Xs, Ys).
:- pred an_integer(+list(number), -integer).
an_integer(Xs, X) :- member(X, Xs), integer(X).
:- pred no_atom(+(atom \/ integer), -integer).
no_atom(X, X) :- \+ atom(X).
:- pred positive(+number, -integer).
positive(X, X) :- X > 0.  %~ warning wider-result
