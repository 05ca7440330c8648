% A branch is unreachable when an earlier condition succeeds whenever its own would.
fee(Age, Fee) :-
    (   Age < 18 -> Fee = 5
    ;   Age < 6 -> Fee = 0                                         %~ warning unreachable
    ;   Fee = 10
    ).

turn(X, Y) :- ( X == left -> Y = right ; X == left -> Y = up ; Y = X ). %~ warning unreachable
order(X, Y, R) :- ( X < Y -> R = less ; Y > X -> R = more ; R = same ). %~ warning unreachable
found(X, L, R) :- ( memberchk(X, L) -> R = 1 ; memberchk(X, L) -> R = 2 ; R = 3 ). %~ warning unreachable

titles(Books, State) :-
    (   findall(T, member(book(T), Books), Titles)                 %~ warning unreachable
    ->  State = stocked(Titles)
    ;   State = bare
    ).

% Each of these is reached, or is there for safety.
price(Age, Fee) :- ( Age < 6 -> Fee = 0 ; Age < 18 -> Fee = 5 ; Fee = 10 ).
other(X, Y, R) :- ( X = a -> R = 1 ; Y = a -> R = 2 ; R = 3 ).
late(X, R) :- ( atom(X) -> R = 1 ; X = a, atom(X) -> R = 2 ; R = 3 ).
careful(X) :- ( print(X) -> nl ; throw(unprintable) ).
switched(X) :- ( true -> X = on ; X = off ).

% A setting is there to be edited.
style(brief).
said(X) :- ( style(brief) -> print(X) ; writeq(X) ).
signed(X) :- Sign = true, ( Sign == true -> X = yes ; X = no ).
