% Homework on successor arithmetic: adding, multiplying and dividing Peano numbers.

nat(0).
nat(s(X)) :- nat(X).

% Exercise 1
add(0, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).

% Exercise 2
times(0, _, 0).
times(s(X), Y, Z) :-
    times(X, Y, W),
    add(W, Y, Z).

% Exercise 3
less(0, s(_)).
less(s(X), s(Y)) :- less(X, Y).

even(0).
even(s(X)) :- odd(X).
odd(s(X)) :- even(X).

% Exercise 4
fact(0, s(0)).
fact(s(N), F) :-
    fact(N, G),
    times(s(N), G, F).

divide(X, Y, 0, X) :- less(X, Y).
divide(X, Y, s(Q), R) :-
    add(Y, Rest, X),
    divide(Rest, Y, Q, R).

to_peano(0, 0).
to_peano(N, s(P)) :-
    N > 0,
    M is N - 1,
    to_peano(M, P).

to_int(0, 0).
to_int(s(P), N) :-
    to_int(P, M),
    N is M + 1.

show(Label, P) :-
    to_int(P, N),
    write(Label), write(' = '), write(N), nl.

main :-
    to_peano(4, Four),
    to_peano(11, Eleven),
    nat(Four),
    add(Four, Eleven, Sum), show('4 + 11', Sum),
    times(Four, Eleven, Prod), show('4 * 11', Prod),
    fact(Four, F), show('4!', F),
    divide(Eleven, Four, Q, R),
    show(quotient, Q), show(remainder, R),
    ( odd(Eleven) -> writeln('11 is odd') ; writeln('11 is even') ),
    findall(A+B, add(A, B, s(s(0))), Ways),
    writeln(Ways), !.
