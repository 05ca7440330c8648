% Binary search trees: nil or t(Left, Value, Right)

add(X, nil, t(nil, X, nil)).
add(X, t(L, X, R), t(L, X, R)).
add(X, t(L, V, R), t(NewL, V, R)) :- X < V, add(X, L, NewL).
add(X, t(L, V, R), t(L, V, NewR)) :- X > V, add(X, R, NewR).

build([], Tree, Tree).
build([H|T], Tree0, Tree) :-
    add(H, Tree0, Tree1),
    build(T, Tree1, Tree).

contains(t(_, X, _), X).
contains(t(L, V, _), X) :- X < V, contains(L, X).
contains(t(_, V, R), X) :- X > V, contains(R, X).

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

leaves(nil, []).
leaves(t(nil, V, nil), [V]) :- !.
leaves(t(L, _, R), Leaves) :-
    leaves(L, A),
    leaves(R, B),
    append(A, B, Leaves).

remove_min(t(nil, V, R), V, R).
remove_min(t(L, V, R), Min, t(L1, V, R)) :- remove_min(L, Min, L1).

remove(X, t(L, X, nil), L) :- !.
remove(X, t(L, X, R), t(L, Min, R1)) :- !, remove_min(R, Min, R1).
remove(X, t(L, V, R), t(L1, V, R)) :- X < V, !, remove(X, L, L1).
remove(X, t(L, V, R), t(L, V, R1)) :- remove(X, R, R1).

mirror(nil, nil).
mirror(t(L, V, R), Mirror) :-
    mirror(L, ML),
    mirror(R, MR),
    Mirror = t(MR, V, ML).

draw(nil, _).
draw(t(L, V, R), Indent) :-
    Deeper is Indent + 3,
    draw(R, Deeper),
    tab(Indent), write(V), nl,
    draw(L, Deeper).

main :-
    build([50, 30, 70, 20, 40, 60, 80, 35], nil, Tree),
    draw(Tree, 0),
    height(Tree, H),
    format('height: ~d~n', [H]),
    leaves(Tree, Leaves),
    format('leaves: ~w~n', [Leaves]),
    ( contains(Tree, 60) -> writeln('60 is there') ; writeln('60 is missing') ),
    remove(30, Tree, Smaller),
    inorder(Smaller, List),
    writeln(List),
    mirror(Smaller, Mirror),
    inorder(Mirror, Reversed),
    writeln(Reversed).
