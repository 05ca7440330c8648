% Lab exercise on binary search trees: insert, remove, walk and draw.

add(X, nil, t(nil, X, nil)).
add(X, t(L, X, R), t(L, X, R)).
add(X, t(L, V, R), t(L2, V, R)) :- X < V, add(X, L, L2).
add(X, t(L, V, R), t(L, V, R2)) :- X > V, add(X, R, R2).

build([], T, T).
build([X|Xs], T0, T) :-
    add(X, T0, T1),
    build(Xs, T1, T).

contains(t(_, X, _), X).
contains(t(L, V, _), X) :- X < V, contains(L, X).
contains(t(_, V, R), X) :- X > V, contains(R, X).

take_min(t(nil, V, R), V, R).
take_min(t(L, V, R), Min, t(L2, V, R)) :-
    take_min(L, Min, L2).

remove(X, t(L, X, nil), L).
remove(X, t(L, X, R), t(L, Min, R2)) :- take_min(R, Min, R2).
remove(X, t(L, V, R), t(L2, V, R)) :- X < V, remove(X, L, L2).
remove(X, t(L, V, R), t(L, V, R2)) :- X > V, remove(X, R, R2).

inorder(nil, []).
inorder(t(L, V, R), List) :-
    inorder(L, Left),
    inorder(R, Right),
    append(Left, [V|Right], List).

height(nil, 0).
height(t(L, _, R), H) :-
    height(L, HL),
    height(R, HR),
    H is max(HL, HR) + 1.

draw(nil, _).
draw(t(L, V, R), Indent) :-
    Deeper is Indent + 4,
    draw(R, Deeper),
    tab(Indent), write(V), nl,
    draw(L, Deeper).

check(Tree, X) :-
    contains(Tree, X), !,
    write(X), write(' found'), nl.
check(_, X) :-
    write(X), write(' not found'), nl.

main :-
    build([50, 30, 70, 20, 40, 60, 80, 30, 65], nil, T),
    draw(T, 0),
    height(T, H),
    write(height = H), nl,
    check(T, 40),
    remove(50, T, T2),
    remove(40, T2, T3),
    remove(80, T3, T4),
    check(T4, 40),
    inorder(T4, List),
    write(List), nl, !.
