% args: --dialect gnu
% Finite domain models for GNU Prolog.

donald(Letters) :-
    Letters = [D,O,N,A,L,G,E,R,B,T],
    fd_domain(Letters, 0, 9),
    fd_domain([D,G], 1, 9),
    fd_all_different(Letters),
    100000*D + 10000*O + 1000*N + 100*A + 10*L + D +
    100000*G + 10000*E + 1000*R + 100*A + 10*L + D #=
    100000*R + 10000*O + 1000*B + 100*E + 10*R + T,
    fd_labeling(Letters, [variable_method(ff), value_method(max)]).

queens(N, Qs) :-
    length(Qs, N),
    fd_domain(Qs, 1, N),
    safe(Qs),
    fd_labelingff(Qs).

safe([]).
safe([Q|Qs]) :- no_attack(Qs, Q, 1), safe(Qs).

no_attack([], _, _).
no_attack([R|Rs], Q, D) :- Q #\= R, Q #\= R + D, Q + D #\= R, E is D + 1, no_attack(Rs, Q, E).

magic(N, Xs) :-
    length(Xs, N),
    fd_domain(Xs, 0, N),
    counts(Xs, Xs, 0),
    fd_labeling(Xs).

counts([], _, _).
counts([C|Cs], Xs, I) :- count(Xs, I, C), J is I + 1, counts(Cs, Xs, J).

count([], _, 0).
count([X|Xs], I, C) :- B #<=> (X #= I), C #= B + Rest, count(Xs, I, Rest).

assignment(Workers, Cost) :-
    Workers = [A,B,C],
    fd_domain(Workers, [1,2,3]),
    fd_all_different(Workers),
    fd_element(A, [7,1,3], CA),
    fd_element(B, [8,2,5], CB),
    fd_element(C, [4,3,9], CC),
    A #= 1 #==> B #\= 2,
    fd_atmost(1, Workers, 3),
    Cost #= CA + CB + CC,
    fd_minimize(fd_labeling(Workers), Cost).

triple(X, Y, Z) :-
    fd_domain([X,Y,Z], 1, 20),
    X**2 + Y**2 #= Z**2,
    X #<# Y,
    fd_min(Z, Low), fd_max(Z, High), Low =< High,
    fd_labeling([X,Y,Z], [backtracks(Count)]),
    g_assign(backtracks, Count).

main :-
    statistics(runtime, [Start, _]),
    donald(Ls), write(Ls), nl,
    queens(8, Qs), write(Qs), nl,
    magic(5, [2,1,2,0,0]),
    assignment(Ws, Cost), format("~w costs ~d~n", [Ws, Cost]),
    triple(3, 4, Z), Z =:= 5,
    g_read(backtracks, B), B >= 0,
    fd_relation([[0,1],[1,0]], [P,Q]), fd_domain_bool([P,Q]), fd_at_least_one([P, P #/\ Q]),
    fd_labeling([P,Q]), Q == 0,
    statistics(runtime, [End, _]),
    End - Start >= 0.
