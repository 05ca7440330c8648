% University database: who takes what, and when

student(1, name(ada, king), 2).
student(2, name(ben, okafor), 1).
student(3, name(chen, wei), 2).

course(logic, 'Logic', 6).
course(algo, 'Algorithms', 9).
course(db, 'Databases', 6).

lecture(logic, monday, time(9, 0), time(10, 30)).
lecture(algo, monday, time(10, 0), time(12, 0)).
lecture(db, tuesday, time(14, 0), time(15, 30)).

requires(algo, logic).
requires(db, algo).

result(1, logic, 82).
result(1, algo, 67).
result(2, logic, 38).
result(3, logic, 74).
result(3, db, 91).

passed(Id, Course) :- result(Id, Course, Mark), Mark >= 50.

needs(Course, Other) :- requires(Course, Other).
needs(Course, Other) :- requires(Course, Between), needs(Between, Other).

may_take(Id, Course) :-
    course(Course, _, _),
    \+ passed(Id, Course),
    forall(needs(Course, Other), passed(Id, Other)).

minutes(time(H, M), Minutes) :- Minutes is H * 60 + M.

clash(A, B) :-
    lecture(A, Day, StartA, EndA),
    lecture(B, Day, StartB, _),
    A \= B,
    minutes(StartA, From),
    minutes(EndA, To),
    minutes(StartB, Start),
    Start >= From,
    Start < To.

credits(Id, Credits) :-
    findall(C, (passed(Id, Course), course(Course, _, C)), List),
    sum_list(List, Credits).

average(Id, Average) :-
    findall(Mark, result(Id, _, Mark), Marks),
    sum_list(Marks, Sum),
    length(Marks, Count),
    Average is Sum / Count.

full_name(Id, Full) :-
    student(Id, Name, _),
    Name = name(First, Last),
    atomic_list_concat([First, Last], ' ', Full).

report([]).
report([Id|Ids]) :-
    full_name(Id, Name),
    credits(Id, Credits),
    average(Id, Average),
    format('~w: ~d credits, average ~1f~n', [Name, Credits, Average]),
    findall(Course, may_take(Id, Course), Open),
    write('  may take '), write(Open), nl,
    report(Ids).

main :-
    setof(Id, Name^Year^student(Id, Name, Year), Ids),
    report(Ids),
    clash(A, B),
    course(A, TitleA, _),
    course(B, TitleB, _),
    format('~w clashes with ~w~n', [TitleA, TitleB]).
