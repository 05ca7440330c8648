% Leontiev, Özsu and Szafron, section 3: identity, union, adding an element, and apply.
:- type person ---> pat.
:- type student ---> sam.
:- subtype student =< person.
:- type set(+_).
:- trust_pred same(+X, -X).
:- trust_pred union(+set(X), +set(Y), -set(X \/ Y)).
:- trust_pred add(+set(X), +X, -set(X)).
:- trust_pred apply(pred(X, Y), +X, -Y).
:- trust_pred students(set(student)), people(set(person)), numbers(set(integer)), tutor(student, person).
:- pred go.
go :- same(sam, X), tutor(X, _).
go :- same(pat, X), tutor(X, _).  %~ warning never-succeeds
go :- students(A), people(B), union(A, B, C), people(C).
go :- students(A), people(B), union(A, B, C), numbers(C).  %~ warning
go :- students(A), add(A, pat, B), people(B).
go :- students(A), add(A, 1, _).  %~ warning mixed-types
go :- apply(tutor, sam, _).
go :- apply(tutor, pat, _).  %~ error type-mismatch
