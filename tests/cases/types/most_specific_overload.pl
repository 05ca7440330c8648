:- type person.
:- type student ---> ann.
:- type clerk ---> bob.
:- subtype student =< person.
:- subtype clerk =< person.
:- trust_pred card(+person, -atomic).
:- trust_pred card(+student, -integer).
:- pred go.
go :- card(ann, N), succ(N, _).
go :- card(ann, N), atom(N).  %~ warning never-succeeds
go :- card(bob, N), atom(N).
go :- card(3, _).  %~ error
:- type nat ---> z.
:- type vec ---> v(number, number).
:- func nat + nat -> nat.
:- func vec + vec -> vec.
:- pred n(nat).
n(z + z + (z + z)).
n(z + v(1, 2)).  %~ error type-mismatch
n(v(1, 2) + v(1, 2)).  %~ error type-mismatch
n(X + _) :- w(X).  %~ error
:- pred w(vec).
w(v(1, 2) + v(3, 4)).
