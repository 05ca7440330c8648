:- use_module(library(type_check)).
:- type tree(K, V) ---> nil ; t(tree(K, V), K, V, tree(K, V)).
:- type heap(T) ---> empty ; heap(integer, T, list(heap(T))).
:- type queue(T) ---> q(list(T), list(T)).
:- type code(T) ---> tip(T) ; fork(code(T), code(T)).
:- type bit ---> o ; i.
:- type letter ---> a ; b ; c.

:- pred insert(K, V, tree(K, V), tree(K, V)).
insert(K, V, nil, t(nil, K, V, nil)).
insert(K, V, t(L, K0, V0, R), T) :-
    compare(O, K, K0),
    place(O, K, V, t(L, K0, V0, R), T).

:- pred place(cmp, K, V, tree(K, V), tree(K, V)).
place(=, K, V, t(L, _, _, R), t(L, K, V, R)).
place(<, K, V, t(L, K0, V0, R), t(L1, K0, V0, R)) :- insert(K, V, L, L1).
place(>, K, V, t(L, K0, V0, R), t(L, K0, V0, R1)) :- insert(K, V, R, R1).

:- pred get(K, tree(K, V), V).
get(K, t(L, K0, V0, R), V) :-
    (   K == K0 -> V = V0
    ;   K @< K0 -> get(K, L, V)
    ;   get(K, R, V)
    ).

:- pred items(tree(K, V), list(pair(K, V)), list(pair(K, V))).
items(nil, Ps, Ps).
items(t(L, K, V, R), Ps0, Ps) :- items(L, Ps0, [K-V|Ps1]), items(R, Ps1, Ps).

:- pred tally(list(T), tree(T, integer), tree(T, integer)).
tally([], T, T).
tally([X|Xs], T0, T) :-
    ( get(X, T0, N) -> M is N + 1 ; M = 1 ),
    insert(X, M, T0, T1),
    tally(Xs, T1, T).

:- pred meld(heap(T), heap(T), heap(T)).
meld(empty, H, H) :- !.
meld(H, empty, H) :- !.
meld(heap(P, X, Hs), heap(Q, Y, Gs), H) :-
    (   P =< Q
    ->  H = heap(P, X, [heap(Q, Y, Gs)|Hs])
    ;   H = heap(Q, Y, [heap(P, X, Hs)|Gs])
    ).

:- pred meld_all(list(heap(T)), heap(T)).
meld_all([], empty).
meld_all([H|Hs], Out) :- meld_all(Hs, Rest), meld(H, Rest, Out).

:- pred add(integer, T, heap(T), heap(T)).
add(P, X, H0, H) :- meld(heap(P, X, []), H0, H).

:- pred least(heap(T), integer, T, heap(T)).
least(heap(P, X, Hs), P, X, H) :- meld_all(Hs, H).

:- pred tips(list(pair(T, integer)), heap(code(T))).
tips([], empty).
tips([X-N|Ps], H) :- tips(Ps, H0), add(N, tip(X), H0, H).

:- pred combine(heap(code(T)), code(T)).
combine(H0, Code) :-
    least(H0, P, A, H1),
    (   least(H1, Q, B, H2)
    ->  S is P + Q, add(S, fork(A, B), H2, H3), combine(H3, Code)
    ;   Code = A
    ).

:- pred huffman(list(T), code(T)).
huffman(Xs, Code) :- tally(Xs, nil, T), items(T, Ps, []), tips(Ps, H), combine(H, Code).

:- pred path(T, code(T), list(bit)).
path(X, tip(X), []).
path(X, fork(L, _), [o|Bs]) :- path(X, L, Bs).
path(X, fork(_, R), [i|Bs]) :- path(X, R, Bs).

:- pred rev(list(T), list(T), list(T)).
rev([], Acc, Acc).
rev([X|Xs], Acc, Out) :- rev(Xs, [X|Acc], Out).

:- pred enqueue(T, queue(T), queue(T)).
enqueue(X, q(F, B), q(F, [X|B])).

:- pred dequeue(queue(T), T, queue(T)).
dequeue(q([X|F], B), X, q(F, B)).
dequeue(q([], [Y|B]), X, Q) :- rev([Y|B], [], F), dequeue(q(F, []), X, Q).

:- pred levels(queue(code(T)), list(T)).
levels(q([], []), []).
levels(Q0, Out) :-
    dequeue(Q0, Node, Q1),
    (   Node = tip(X), Out = [X|Xs], levels(Q1, Xs)
    ;   Node = fork(L, R), enqueue(L, Q1, Q2), enqueue(R, Q2, Q3), levels(Q3, Out)
    ).

:- pred demo(list(bit), list(letter)).
demo(Bits, Order) :- huffman([a, b, a, c], Code), path(b, Code, Bits), levels(q([Code], []), Order).
