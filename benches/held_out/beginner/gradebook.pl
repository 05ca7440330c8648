% Works out averages, letter grades and a ranking for a school class.

student(101, 'Amira Khan', [92, 88, 97]).
student(102, 'Ben Olsen', [55, 61, 48]).
student(103, 'Chloe Park', [78, 85, 80]).
student(104, 'Diego Ruiz', [70, 74, 69]).
student(105, 'Eva Novak', []).

total([], 0).
total([H|T], S) :-
    total(T, S1),
    S is S1 + H.

count([], 0).
count([_|T], N) :-
    count(T, N1),
    N is N1 + 1.

average([], 0).
average([H|T], Avg) :-
    total([H|T], S),
    count([H|T], N),
    Avg is S / N.

letter(A, 'A') :- A >= 90.
letter(A, 'B') :- A >= 80, A < 90.
letter(A, 'C') :- A >= 60, A < 80.
letter(A, 'F') :- A < 60.

result(Name, Avg) :-
    student(_, Name, Marks),
    average(Marks, Avg).

insert_result(R, [], [R]).
insert_result(r(N, A), [r(N2, A2)|T], [r(N, A), r(N2, A2)|T]) :-
    A >= A2.
insert_result(r(N, A), [r(N2, A2)|T], [r(N2, A2)|T2]) :-
    A < A2,
    insert_result(r(N, A), T, T2).

rank([], []).
rank([H|T], Sorted) :-
    rank(T, S),
    insert_result(H, S, Sorted).

print_ranking([], _).
print_ranking([r(Name, Avg)|T], Place) :-
    letter(Avg, L),
    format("~w. ~w  ~1f  ~w~n", [Place, Name, Avg, L]),
    Next is Place + 1,
    print_ranking(T, Next).

main :-
    findall(r(N, A), result(N, A), Results),
    rank(Results, Ranked),
    print_ranking(Ranked, 1),
    findall(A, result(_, A), Avgs),
    average(Avgs, ClassAvg),
    format("Class average: ~2f~n", [ClassAvg]),
    findall(Id, student(Id, _, []), Absent),
    format("No marks yet: ~w~n", [Absent]), !.
