is_pairs([]).
is_pairs([_-_|T]) :- is_pairs(T).
normal(X, X) :- is_pairs(X), !.
normal(X, [X-true]).
check :- normal(verbose, [verbose-true]), normal([a-1], [a-1]).
