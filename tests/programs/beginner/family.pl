% Family tree

male(tom). male(bob). male(jim). male(pat).
female(pam). female(liz). female(ann). female(sue).

parent(pam, bob).
parent(tom, bob).
parent(tom, liz).
parent(bob, ann).
parent(bob, pat).
parent(liz, sue).
parent(pat, jim).

born(tom, date(12, may, 1940)).
born(pam, date(3, june, 1942)).
born(bob, date(30, january, 1965)).
born(liz, date(1, april, 1968)).
born(ann, date(9, may, 1990)).
born(pat, date(21, march, 1992)).
born(sue, date(2, july, 1995)).
born(jim, unknown).

father(X, Y) :- parent(X, Y), male(X).
mother(X, Y) :- parent(X, Y), female(X).
grandparent(X, Z) :- parent(X, Y), parent(Y, Z).
sibling(X, Y) :- parent(P, X), parent(P, Y), X \= Y.
sister(X, Y) :- sibling(X, Y), female(X).
aunt(X, Y) :- sister(X, P), parent(P, Y).
cousin(X, Y) :- parent(A, X), parent(B, Y), sibling(A, B).
childless(X) :- (male(X) ; female(X)), not(parent(X, _)).

ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).

generations(X, X, 0).
generations(X, Y, N) :- parent(X, Z), generations(Z, Y, M), N is M+1.

age(P, Now, Age) :- born(P, date(_, _, Y)), Age is Now - Y.
older(A, B) :- age(A, 2020, X), age(B, 2020, Y), X > Y.

oldest(P) :- setof(Y-Q, D^M^born(Q, date(D, M, Y)), [_-P|_]).

children(P, Cs) :- bagof(C, parent(P, C), Cs), !.
children(_, []).

how_many(P, none) :- children(P, L), L = [], !.
how_many(P, N) :- children(P, L), length(L, N).

describe(P) :-
    how_many(P, N),
    write(P), write(' has '),
    (N == none -> write(no) ; N > 1 -> write(several) ; write(one)),
    write(' child(ren)'), nl.

list_fathers :- father(F, C), write(F), tab(1), write('is the father of '), write(C), nl, fail.
list_fathers.

main :-
    mother(pam, bob), grandparent(tom, ann), aunt(liz, pat), cousin(ann, sue),
    ancestor(pam, jim), generations(tom, jim, 3), older(bob, liz), \+ older(jim, tom),
    oldest(tom), childless(jim),
    forall(member(P, [tom, pam, jim]), describe(P)),
    list_fathers.
