score(ann, 3).
score(bob, 5).
total(Sum) :-
    findall(S, score(_, S), Scores),
    sum_list(Scores, Sum).
