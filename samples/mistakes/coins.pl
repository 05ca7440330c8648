% A constraint model with three slips that would otherwise show only at run time.

:- use_module(library(clpfd)).

:- pred change(integer, list(integer)).
change(Cents, [Ones, Fives, Tens]) :-
    [Ones, Fives, Tens] in 0..100,  %~ error type-mismatch
    Ones + 5 * Fives + 10 * Tens #= Cents.

:- pred with_tax(integer, integer).
with_tax(Net, Gross) :-
    Gross #= Net * 1.2.  %~ error type-mismatch

:- pred fewest(list(integer)).
fewest(Coins) :-
    sum(Coins, #=, Count),
    labeling([minimize(Count)], Coins).  %~ error type-mismatch
