% Answers questions about the family tree of a made-up royal house.

male(aldric).
male(bertram).
male(cedric).
male(dunstan).
male(edwin).

female(maud).
female(nora).
female(odile).
female(petra).

parent(aldric, bertram).
parent(maud, bertram).
parent(aldric, nora).
parent(maud, nora).
parent(bertram, cedric).
parent(odile, cedric).
parent(bertram, petra).
parent(odile, petra).
parent(nora, dunstan).
parent(cedric, edwin).

father(X, Y) :- parent(X, Y), male(X).
mother(X, Y) :- parent(X, Y), female(X).

sibling(X, Y) :-
    parent(P, X),
    parent(P, Y),
    X \= Y.

aunt(X, Y) :-
    parent(P, Y),
    sibling(X, P),
    female(X).

cousin(X, Y) :-
    parent(A, X),
    parent(B, Y),
    sibling(A, B).

ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).

generations(X, X, 0).
generations(X, Y, N) :-
    parent(X, Z),
    generations(Z, Y, M),
    N is M + 1.

print_all([]) :- nl.
print_all([H|T]) :-
    write(' '), write(H),
    print_all(T).

main :-
    father(F, petra),
    mother(M, petra),
    write('Parents of petra: '), write(F), write(' and '), write(M), nl,
    setof(A, aunt(A, cedric), Aunts),
    write('Aunts of cedric:'), print_all(Aunts),
    setof(C, cousin(dunstan, C), Cousins),
    write('Cousins of dunstan:'), print_all(Cousins),
    findall(X, ancestor(X, edwin), Ancestors),
    write('Ancestors of edwin:'), print_all(Ancestors),
    generations(maud, edwin, N),
    write('Generations from maud to edwin: '), write(N), nl, !.
