count(Goal, N) :-
    State = count(0),
    (   call(Goal), arg(1, State, N0), N1 is N0 + 1, nb_setarg(1, State, N1), fail
    ;   State = count(N)
    ).
check :- count(member(_, [a, b]), N), N == 2.
