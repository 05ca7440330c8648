count_down(0) :- !.
count_down(N) :-
    M = N - 1,  % the mistake
    format("~d~n", [N]),
    numlist(1, M, Rest), print(Rest).
