% Two simple computer players play noughts and crosses against each other.

line(1, 2, 3).
line(4, 5, 6).
line(7, 8, 9).
line(1, 4, 7).
line(2, 5, 8).
line(3, 6, 9).
line(1, 5, 9).
line(3, 5, 7).

opponent(x, o).
opponent(o, x).

wins(Board, P) :-
    line(A, B, C),
    nth1(A, Board, P),
    nth1(B, Board, P),
    nth1(C, Board, P).

put_mark(1, P, [e|T], [P|T]).
put_mark(N, P, [H|T], [H|T2]) :-
    N > 1,
    N1 is N - 1,
    put_mark(N1, P, T, T2).

winning_square(Board, P, N) :-
    nth1(N, Board, e),
    put_mark(N, P, Board, After),
    wins(After, P).

choose(lazy, Board, _, N) :- nth1(N, Board, e), !.
choose(smart, Board, P, N) :- winning_square(Board, P, N), !.
choose(smart, Board, P, N) :- opponent(P, Q), winning_square(Board, Q, N), !.
choose(smart, Board, _, N) :-
    member(N, [5, 1, 3, 7, 9, 2, 4, 6, 8]),
    nth1(N, Board, e), !.

show([]).
show([A, B, C|Rest]) :-
    cell(A), cell(B), cell(C), nl,
    show(Rest).

cell(e) :- !, write(' .').
cell(P) :- write(' '), write(P).

game(Board, P, _, _, winner(Q)) :-
    opponent(P, Q),
    wins(Board, Q), !,
    show(Board).
game(Board, _, _, _, draw) :-
    \+ member(e, Board), !,
    show(Board).
game(Board, P, Mine, Theirs, Result) :-
    choose(Mine, Board, P, N),
    put_mark(N, P, Board, Next),
    opponent(P, Q),
    game(Next, Q, Theirs, Mine, Result).

main :-
    Empty = [e, e, e, e, e, e, e, e, e],
    game(Empty, x, smart, lazy, R1),
    write(R1), nl,
    game(Empty, x, smart, smart, R2),
    write(R2), nl, !.
