% Solves the farmer, wolf, goat and cabbage puzzle with depth first search.

other(left, right).
other(right, left).

start(state(left, left, left, left)).
goal(state(right, right, right, right)).

move(state(F, W, G, C), nothing, state(F2, W, G, C)) :-
    other(F, F2).
move(state(F, F, G, C), wolf, state(F2, F2, G, C)) :-
    other(F, F2).
move(state(F, W, F, C), goat, state(F2, W, F2, C)) :-
    other(F, F2).
move(state(F, W, G, F), cabbage, state(F2, W, G, F2)) :-
    other(F, F2).

% somebody gets eaten
unsafe(state(F, X, X, _)) :- other(F, X).
unsafe(state(F, _, X, X)) :- other(F, X).

search(State, _, []) :-
    goal(State).
search(State, Seen, [step(Cargo, Next)|Steps]) :-
    move(State, Cargo, Next),
    not(unsafe(Next)),
    not(member(Next, Seen)),
    search(Next, [Next|Seen], Steps).

solve(Steps) :-
    start(S),
    search(S, [S], Steps).

on_bank(Side, state(F, W, G, C), Names) :-
    pick(Side, [F, W, G, C], [farmer, wolf, goat, cabbage], Names).

pick(_, [], [], []).
pick(Side, [Side|Ps], [N|Ns], [N|Rest]) :-
    pick(Side, Ps, Ns, Rest).
pick(Side, [P|Ps], [_|Ns], Rest) :-
    P \== Side,
    pick(Side, Ps, Ns, Rest).

print_steps([]).
print_steps([step(Cargo, State)|Rest]) :-
    on_bank(left, State, L),
    on_bank(right, State, R),
    write('Take '), write(Cargo), write(': '),
    write(L), write(' ~~~ '), write(R), nl,
    print_steps(Rest).

main :-
    findall(S, solve(S), All),
    length(All, N),
    write(N), write(' solutions, the first one is'), nl,
    All = [First|_],
    print_steps(First), !.
