% Date calculations: leap years, the next day, weekdays and days between dates.

leap(Y) :- Y mod 400 =:= 0, !.
leap(Y) :- Y mod 4 =:= 0, Y mod 100 =\= 0.

days_in(2, Y, 29) :- leap(Y), !.
days_in(2, _, 28) :- !.
days_in(M, _, 30) :- member(M, [4, 6, 9, 11]), !.
days_in(_, _, 31).

valid(D/M/Y) :-
    integer(D), integer(M), integer(Y),
    M >= 1, M =< 12,
    days_in(M, Y, Max),
    D >= 1, D =< Max.

tomorrow(31/12/Y, 1/1/Y2) :- !,
    Y2 is Y + 1.
tomorrow(D/M/Y, 1/M2/Y) :-
    days_in(M, Y, D2),
    D =:= D2, !,
    M2 is M + 1.
tomorrow(D/M/Y, D2/M/Y) :-
    D2 is D + 1.

days_between(Date, Date, 0) :- !.
days_between(From, To, N) :-
    tomorrow(From, Next),
    days_between(Next, To, N1),
    N is N1 + 1.

% Zeller's formula
weekday(D/M/Y, Name) :-
    (   M < 3
    ->  M1 is M + 12, Y1 is Y - 1
    ;   M1 = M, Y1 = Y
    ),
    H is (D + 13 * (M1 + 1) // 5 + Y1 + Y1 // 4 - Y1 // 100 + Y1 // 400) mod 7,
    nth0(H, [saturday, sunday, monday, tuesday, wednesday, thursday, friday], Name).

report([]).
report([Date|Dates]) :-
    valid(Date), !,
    weekday(Date, Day),
    tomorrow(Date, Next),
    format("~w is a ~w, followed by ~w~n", [Date, Day, Next]),
    report(Dates).
report([Date|Dates]) :-
    format("~w is not a real date~n", [Date]),
    report(Dates).

main :-
    report([29/2/2000, 29/2/1900, 31/12/1999, 20/7/1969, 1/may/2020]),
    days_between(1/9/2023, 30/6/2024, N),
    format("The school year lasts ~w days~n", [N]),
    findall(M, (between(1, 12, M), weekday(13/M/2026, friday)), Months),
    format("Friday the 13th in 2026, months: ~w~n", [Months]).
