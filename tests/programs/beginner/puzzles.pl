% Some classic puzzles.

% --- who keeps the fish?
right_of(A, B, [B,A|_]).
right_of(A, B, [_|T]) :- right_of(A, B, T).
beside(A, B, L) :- right_of(A, B, L) ; right_of(B, A, L).

fish(Who) :-
    Hs = [h(_,norwegian,_),_,h(blue,_,_)],
    member(h(red,english,_), Hs),
    beside(h(_,_,dog), h(_,norwegian,_), Hs),
    member(h(green,_,cat), Hs),
    member(h(_,spanish,_), Hs),
    member(h(_,Who,fish), Hs).

% --- queens
queens(N, Qs) :- numlist(1, N, L), permutation(L, Qs), safe(Qs).
safe([]).
safe([Q|Qs]) :- no_attack(Q, Qs, 1), safe(Qs).
no_attack(_, [], _).
no_attack(Q, [R|Rs], D) :- abs(Q - R) =\= D, no_attack(Q, Rs, D + 1).

% --- hanoi
hanoi(0, _, _, _, []) :- !.
hanoi(N, A, B, C, Ms) :-
    M is N - 1,
    hanoi(M, A, C, B, M1),
    hanoi(M, C, B, A, M2),
    append(M1, [A->B|M2], Ms).

% --- farmer, wolf, goat, cabbage
other(w, e).
other(e, w).
move([X,X,G,C], wolf, [Y,Y,G,C]) :- other(X, Y).
move([X,W,X,C], goat, [Y,W,Y,C]) :- other(X, Y).
move([X,W,G,X], cabbage, [Y,W,G,Y]) :- other(X, Y).
move([X,W,G,C], nothing, [Y,W,G,C]) :- other(X, Y).
ok([F,W,G,C]) :- (F = G ; W \= G, G \= C), !.
cross([e,e,e,e], []).
cross(S, [M|Ms]) :- move(S, M, T), ok(T), cross(T, Ms).

% --- water jugs
pour((_,B), (4,B), 'fill the big jug').
pour((A,_), (A,3), 'fill the small jug').
pour((_,B), (0,B), 'empty the big jug').
pour((A,_), (A,0), 'empty the small jug').
pour((A,B), (C,D), 'big into small') :- T is min(A, 3-B), C is A-T, D is B+T.
pour((A,B), (C,D), 'small into big') :- T is min(B, 4-A), C is A+T, D is B-T.

jugs((2,_), _, []).
jugs(S, Seen, [Step|Steps]) :- pour(S, T, Step), \+ member(T, Seen), jugs(T, [T|Seen], Steps).

% --- put operators between numbers
expr([N], N).
expr(L, E) :-
    append([A|As], [B|Bs], L),
    expr([A|As], X), expr([B|Bs], Y),
    member(Op, [+,-,*]),
    E =.. [Op,X,Y].
target(L, T, E) :- expr(L, E), T =:= E.

main :-
    fish(Who), writeln(Who),
    queens(6, Qs), writeln(Qs),
    hanoi(3, left, right, middle, Ms), length(Ms, 7),
    length(Trip, 7), cross([w,w,w,w], Trip), writeln(Trip),
    jugs((0,0), [(0,0)], Steps), maplist(writeln, Steps),
    target([1,2,3,4], 24, E), writeln(E = 24).
