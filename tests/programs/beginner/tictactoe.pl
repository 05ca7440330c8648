% Noughts and crosses, computer against itself. A free square holds its own number.

line(1,2,3). line(4,5,6). line(7,8,9).
line(1,4,7). line(2,5,8). line(3,6,9).
line(1,5,9). line(3,5,7).

opponent(x, o).
opponent(o, x).

wins(B, P) :- line(I,J,K), nth1(I,B,P), nth1(J,B,P), nth1(K,B,P).

free(B, I) :- member(I, B), integer(I).

mark(B, I, P, New) :- select(I, B, P, New).

value(B, P, -1, none) :- opponent(P, Q), wins(B, Q), !.
value(B, _, 0, none) :- \+ free(B, _), !.
value(B, P, V, Move) :-
    opponent(P, Q),
    findall(W/I, (free(B, I), mark(B, I, P, C), value(C, Q, U, _), W is -U), L),
    max_member(V/Move, L).

show([]).
show([A,B,C|T]) :- maplist(square, [A,B,C]), nl, show(T).

square(S) :- number(S), !, put_char('.').
square(S) :- upcase_atom(S, U), write(U).

game(B, P, Result) :-
    value(B, P, V, Move),
    (   Move = none
    ->  show(B),
        (V =:= 0 -> Result = draw ; opponent(P, Q), Result = won(Q))
    ;   Square is Move,
        mark(B, Square, P, C),
        opponent(P, Q),
        game(C, Q, Result)
    ).

% The same board as rows, with free squares left unbound.
empty_grid(G) :- length(G, 3), maplist([R]>>length(R, 3), G).
place(G, R-C, P) :- nth1(R, G, Row), nth1(C, Row, S), var(S), S = P.
column(N, G, Col) :- maplist(nth1(N), G, Col).

main :-
    game([x,2,3,4,o,6,7,8,x], o, draw),
    game([x,o,3,4,x,6,7,8,9], o, won(x)),
    empty_grid(G), place(G, 1-2, x), place(G, 2-2, x), \+ place(G, 1-2, o),
    column(2, G, [x,x,Last]), var(Last).
