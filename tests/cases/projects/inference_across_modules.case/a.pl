:- module(a, [names/1, total/2]).
names([ann, bob]).
total([], 0).
total([X|Xs], S) :- total(Xs, R), S is R + X.
