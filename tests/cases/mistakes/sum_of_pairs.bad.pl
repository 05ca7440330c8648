score(ann, 3).
score(bob, 5).
total(Sum) :-
    findall([Who, S], score(Who, S), Scores),  % the mistake
    sum_list(Scores, Sum).
