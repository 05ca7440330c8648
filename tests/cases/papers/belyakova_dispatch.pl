% Belyakova, section 5: a call takes the most specific method, and an open type is more than the
% union of today's subtypes.
:- type real.
:- type int ---> three ; five.
:- type flt ---> half.
:- type int8 ---> byte.
:- subtype int =< real, flt =< real, int8 =< real.
:- trust_pred add(+int, +int, -int), add(+flt, +flt, -flt), add(+int \/ flt, +int \/ flt, -int \/ flt).
:- trust_pred is_int(int), is_flt(flt).
:- pred go.
go :- add(three, five, X), is_int(X).
go :- add(three, five, X), is_flt(X).  %~ warning never-succeeds
go :- add(three, half, X), is_flt(X).
go :- add(three, byte, _).  %~ error type-mismatch
% solve: real =< int \/ flt \/ int8 ==> unsatisfiable
