best(X, none, X) :- !.
best(X, B, M) :- M is max(X, B).
link(X, [X|T], T).
check :- foldl(best, [1, 3], none, M), M > 2, foldl(link, [a], L, []), L == [a].
