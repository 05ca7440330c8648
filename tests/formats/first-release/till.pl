:- module(till, [bill/1, count/1, audit/0, greet/0, sum/1]).
:- use_module(stock).

bill(Sum) :- total(apple, Sum).
count(N) :- N = 1, N = many.
sum(N) :- N is "12" + 1.

audit :-
    log(start),
    log(count),
    log(compare),
    log(sign),
    log(stop).

greet :-
    write(hello).
    nl.
