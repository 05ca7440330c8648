% A call that takes the same way again, with no effect and no answer before it.
factorial(0, 1).
factorial(N, F) :- N > 0, M is N - 1, factorial(N, G), F is (M + 1) * G. %~ warning endless-recursion

power(0, P) :- !, P = 1.
power(N, P) :- power(N, Q), P is 2 * Q.                            %~ warning endless-recursion

married(X, Y) :- married(Y, X).                                    %~ warning endless-recursion
married(ann, bob).

turned([], Done, Done).
turned([X|Xs], Done, All) :- turned([X|Xs], [X|Done], All).        %~ warning endless-recursion

down(N) :- ( N =< 0 -> true ; down(N) ).                           %~ warning endless-recursion

small(1).
all_small([]).
all_small([X|Xs]) :- small(X), all_small([X|Xs]).                  %~ warning endless-recursion

sum(S) --> sum(A), "+", one(B), { S = A + B }.                     %~ warning endless-recursion
sum(S) --> one(S).
one(1) --> "1".

parent(X, Y) :- child(Y, X).                                       %~ warning endless-recursion
child(X, Y) :- parent(Y, X).

% Each of these ends, or is meant to go on.
count(0).
count(N) :- N > 0, M is N - 1, count(M).

upto(N, N) :- !.
upto(I, N) :- J is I + 1, upto(J, N).

steady(X, Y) :- nonvar(Y), !, steady(X, Z), Z = Y.
steady(X, X).

ordered(X, Y) :- X > Y, !, ordered(Y, X).
ordered(_, _).

filled(X) :- var(X), !, X = a, filled(X).
filled(a).

chosen(X) :- var(X), !, small(X), chosen(X).
chosen(1).

from(N, N).
from(N, M) :- from(N, K), M is K + 1.

ones([]).
ones([1|Ones]) :- ones(Ones).

ticking :- print(tick), ticking.
drawn(N) :- X is random(N), ( X =:= 0 -> true ; drawn(N) ).

list([X|Xs]) --> [X], list(Xs).
list([]) --> [].

:- table reaches/2.
reaches(X, Y) :- step(X, Y).
step(X, Y) :- reaches(X, Z), married(Z, Y).
step(ann, ann).
