% infer: len(list(A), integer)
% infer: mem(A, list(A))
% infer: zip(list(A), list(B), list(pair(A, B)))
% infer: rev(list(A), list(A), list(A))
% infer: id(A, A)
% infer: keys(list(pair(A, B)), list(A))
% infer: map(pred(A, B), list(A), list(B))
% infer: cat(list(list(A)), list(A))
% infer: size(tree(A), integer)
:- type tree(T) ---> leaf ; node(tree(T), T, tree(T)).
len([], 0).
len([_|T], N) :- len(T, M), N is M + 1.
mem(X, [X|_]).
mem(X, [_|T]) :- mem(X, T).
zip([], [], []).
zip([A|As], [B|Bs], [A-B|Ps]) :- zip(As, Bs, Ps).
rev([], A, A).
rev([X|Xs], A, R) :- rev(Xs, [X|A], R).
id(X, X).
keys([], []).
keys([K-_|Ps], [K|Ks]) :- keys(Ps, Ks).
map(_, [], []).
map(G, [X|Xs], [Y|Ys]) :- call(G, X, Y), map(G, Xs, Ys).
cat([], []).
cat([L|Ls], R) :- cat(Ls, R0), append(L, R0, R).
size(leaf, 0).
size(node(L, _, R), N) :- size(L, A), size(R, B), N is A + B + 1.

% infer: name_of(term, atomic)
name_of(Term, Name) :- Term =.. [Name|_].
