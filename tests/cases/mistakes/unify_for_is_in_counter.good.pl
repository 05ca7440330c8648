count_down(0) :- !.
count_down(N) :-
    M is N - 1,
    format("~d~n", [N]),
    numlist(1, M, Rest), print(Rest).
