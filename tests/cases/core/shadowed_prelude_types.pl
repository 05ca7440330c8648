:- type term ---> var(atom) ; app(term, term).
:- type list ---> nil ; cons(term, list).
:- type pair ---> two(term, term).
:- type text ---> text(string).
:- pred show(term).
show(var(X)) :- write(X), write(3), atom_length(X, _).
show(app(A, B)) :- maplist(show, [A, B]).
show(3).  %~ error type-mismatch
:- pred items(list, pair, text).
items(cons(T, nil), two(T, T), text("a")).
items([], _, _).  %~ error type-mismatch
