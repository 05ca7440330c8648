:- use_module(library(clpfd)).

money([S,E,N,D] + [M,O,R,E] = [M,O,N,E,Y]) :-
    Vars = [S,E,N,D,M,O,R,Y],
    Vars ins 0..9,
    all_different(Vars),
    S*1000 + E*100 + N*10 + D + M*1000 + O*100 + R*10 + E #= M*10000 + O*1000 + N*100 + E*10 + Y,
    M #\= 0, S #\= 0.

sudoku(Rows) :-
    length(Rows, 4), maplist(same_length(Rows), Rows),
    append(Rows, Vs), Vs ins 1..4,
    maplist(all_distinct, Rows),
    transpose(Rows, Cols), maplist(all_distinct, Cols),
    Rows = [A,B,C,D], blocks(A, B), blocks(C, D).

blocks([], []).
blocks([A,B|T], [C,D|U]) :- all_distinct([A,B,C,D]), blocks(T, U).

queens(N, Qs) :- length(Qs, N), Qs ins 1..N, safe(Qs), labeling([ff, bisect], Qs).
safe([]).
safe([Q|Qs]) :- foldl(no_attack(Q), Qs, 1, _), safe(Qs).
no_attack(Q, R, D, D1) :- Q #\= R, abs(Q - R) #\= D, D1 #= D + 1.

factorial(0, 1).
factorial(N, F) :- N #> 0, F #= N * G, M #= N - 1, factorial(M, G).

% A sequence whose Ith element is the number of Is in it.
magic(N, Xs) :-
    length(Xs, N), Max is N - 1, Xs ins 0..Max,
    numlist(0, Max, Is),
    maplist(occurrences(Xs), Is, Xs),
    label(Xs).

occurrences(Xs, I, Count) :- maplist(equals(I), Xs, Bs), sum(Bs, #=, Count).
equals(I, X, B) :- X #= I #<==> B.

item(tent, 7, 10).
item(stove, 4, 6).
item(book, 2, 1).
item(water, 3, 8).

knapsack(Limit, Chosen, Value) :-
    findall(N-W-V, item(N, W, V), Items),
    same_length(Items, Take), Take ins 0..1,
    findall(W, item(_, W, _), Ws),
    scalar_product(Ws, Take, #=<, Limit),
    foldl([_-_-V, T, E0, E0+V*T]>>true, Items, Take, 0, Expr),
    Value #= Expr,
    once(labeling([max(Expr)], Take)),
    findall(N, (nth1(I, Take, 1), nth1(I, Items, N-_-_)), Chosen).

list_domain([H|T], Dom) :- foldl(add_value, T, H, Dom).
add_value(V, D, D\/V).

tour(Next, Cost) :-
    Costs = [[0,3,9,4],[3,0,2,8],[9,2,0,5],[4,8,5,0]],
    length(Next, 4), circuit(Next),
    maplist(element, Next, Costs, Legs),
    sum(Legs, #=, Cost),
    once(labeling([min(Cost)], Next)).

rota(Days) :-
    length(Days, 5),
    global_cardinality(Days, [0-2, 1-_]),
    automaton(Days, [source(fresh), sink(fresh), sink(tired)],
              [arc(fresh,0,fresh), arc(fresh,1,tired), arc(tired,0,fresh)]),
    label(Days).

sign(X, S) :- zcompare(O, X, 0), order_sign(O, S).
order_sign(<, -1).
order_sign(=, 0).
order_sign(>, 1).

main :-
    money(P), term_variables(P, Vs), label(Vs), writeln(P),
    Rows = [[1,_,_,_],[_,_,1,_],[_,3,_,_],[_,_,_,2]], sudoku(Rows), maplist(label, Rows),
    maplist(portray_clause, Rows),
    queens(6, Qs), writeln(Qs),
    factorial(N, 120), N == 5,
    magic(4, [1,2,1,0]),
    knapsack(10, Chosen, 18), writeln(Chosen),
    list_domain([2,3,7], Dom), X in Dom, X #> 2 #==> X mod 7 #= 0, fd_dom(X, Left), fd_size(X, Size),
    Size \== sup, Size =< 3, writeln(Left),
    tuples_in([[A,B]], [[1,2],[2,4]]), A #> 1, B =:= 4,
    tour(_, 14), rota([1,0,1,0,1]), sign(-4, -1).
