% A lone clause that nothing uses, beside a predicate of nearly its name that needs it.
:- style_check(-discontiguous).

sum_up([], 0).
sumup([X|Xs], S) :- sum_up(Xs, R), S is R + X.                     %~ warning stray-clause

len([], 0).
lenn([_|Xs], N) :- len(Xs, M), N is M + 1.                         %~ warning stray-clause

male(abe).
male(bob).
mael(cal).                                                         %~ warning stray-clause

sign(N, S) :- N < 0, !, S = minus.
sing(_, plus).                                                     %~ warning stray-clause

turned([], Done, Done).
turned([X|Xs], Done) :- turned(Xs, [X|Done], _).                   %~ warning stray-clause

% These are names of their own.
cat(tom).
cat(kit).
rat(remy).

move(a, b).
moves([X|_], Ys) :- findall(Y, move(X, Y), Ys).

step1(a).
step1(b).
step2(c).
