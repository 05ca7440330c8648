% A solver for interval constraints over the integers, written in Constraint Handling Rules. It
% narrows the bounds of sums and orderings, and searches by halving what is left.

:- module(intervals, [main/0, within/3, at_most/2, sum/3, label/1]).
:- use_module(library(poterm)).
:- use_module(library(chr)).

:- chr_type list(T) ---> [] ; [T|list(T)].

:- chr_constraint
    within(?int, +int, +int),
    at_most(?int, ?int),
    sum(?int, ?int, ?int),
    label(?list(int)).

empty     @ within(_, Low, High) <=> Low > High | fail.
known     @ within(X, Low, High) ==> nonvar(X) | Low =< X, X =< High.
single    @ within(X, Value, Value) ==> var(X) | X = Value.
redundant @ within(X, Low, High) \ within(X, Lower, Higher) <=> Lower =< Low, High =< Higher | true.
overlap   @ within(X, Low1, High1), within(X, Low2, High2) <=>
    Low is max(Low1, Low2),
    High is min(High1, High2),
    within(X, Low, High).

reflexive @ at_most(X, X) <=> true.
ordered   @ at_most(X, Y), within(X, LowX, HighX), within(Y, LowY, HighY) ==>
    ( HighX > HighY ; LowY < LowX ) |
    within(X, LowX, HighY),
    within(Y, LowX, HighY).

added @ sum(X, Y, Z), within(X, LowX, HighX), within(Y, LowY, HighY), within(Z, LowZ, HighZ) ==>
    narrow(Z, LowX + LowY, HighX + HighY),
    narrow(X, LowZ - HighY, HighZ - LowY),
    narrow(Y, LowZ - HighX, HighZ - LowX).
exact @ sum(X, Y, Z) <=> ground(X-Y) | Z is X + Y.

label([]) <=> true.
label([X|Xs]) <=> nonvar(X) | label(Xs).
within(X, Low, High) \ label([X|Xs]) <=>
    Middle is (Low + High) div 2,
    (   within(X, Low, Middle)
    ;   Above is Middle + 1,
        within(X, Above, High)
    ),
    label([X|Xs]).

:- pred narrow(?integer, +int_expr, +int_expr) is semidet.
narrow(X, From, To) :-
    Low is From,
    High is To,
    within(X, Low, High).

% The ways to split an amount into a smaller and a larger share, neither of them below 2.
:- pred shares(+integer, -pair(integer, integer)) is nondet.
shares(Amount, Small-Large) :-
    within(Small, 2, Amount),
    within(Large, 2, Amount),
    within(Total, Amount, Amount),
    at_most(Small, Large),
    sum(Small, Large, Total),
    label([Small, Large]).

:- pred main is semidet.
:- vars Shares:list(pair(integer, integer)), Share:pair(integer, integer), Count:nonneg.
main :-
    findall(Share, shares(9, Share), Shares),
    Shares == [2-7, 3-6, 4-5],
    length(Shares, Count),
    format("~d ways: ~w~n", [Count, Shares]).
