% infer --data: insert(A, tree(A), tree(A))
insert(X, nil, node(nil, X, nil)).
insert(X, node(L, Y, R), node(L1, Y, R)) :- X @< Y, insert(X, L, L1).
insert(X, node(L, Y, R), node(L, Y, R1)) :- X @>= Y, insert(X, R, R1).

% infer --data: singleton(A, tree(A))
singleton(X, Tree) :- insert(X, nil, Tree).

% `A-B` is a constructor among the others of its type, and a pair elsewhere.
% infer --data --modes: value(+expr, -number) is det
% infer --data: named(pair(A, expr), A, number)
value(num(N), V) :- V is N.
value(A + B, V) :- value(A, X), value(B, Y), V is X + Y.
value(A - B, V) :- value(A, X), value(B, Y), V is X - Y.
evaluate(Expr, Value) :- value(Expr, Value).
named(Name-Expr, Name, Value) :- value(Expr, Value).

% infer --data --modes: next(+light, -light) is det
next(red, green).
next(green, amber).
next(amber, red).
after_two(Light, Later) :- next(Light, Between), next(Between, Later).

% Columns that have atoms in common have one type.
% infer --data: road(town, town)
road(ely, bath).
road(bath, york).
road(york, hull).
exit(Town, Other) :- road(Town, Other).
entry(Town, Other) :- road(Other, Town).
dead_end(Town) :- road(_, Town), \+ road(Town, _).
