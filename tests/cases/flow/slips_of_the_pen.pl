% Slips that no type shows, each beside the nearest code that works.

% A comma for a bar.
doubled([], []).
doubled([X|Xs], [Y, Ys]) :- Y is 2 * X, doubled(Xs, Ys).  %~ warning suspicious

value(N, N) :- number(N).
value([neg, A], V) :- value(A, W), V is -W.

leaves([], 0).
leaves([L, R], N) :- leaves(L, A), leaves(R, B), N is A + B + 1.

% One variable for the old value and the new.
shifted(V) :- V is V << 1 \/ 1.                           %~ warning suspicious
stored(Key, Table) :- put_assoc(Key, Table, 1, Table).    %~ warning suspicious
each(Items) :- member(Items, Items).                      %~ warning suspicious
added(Items, X) :- append(Items, [X], Items).             %~ warning suspicious
is_whole(X) :- X is truncate(X).
is_sorted(List) :- msort(List, List).

% `=` for `is`.
next(N, M) :- M = N + 1.                                  %~ warning suspicious
later(N, M) :- Sum = N + 1, M is Sum * 2.
paired(Word, Pair) :- atom_length(Word, Length), Pair = Word-Length.

% One fact unlike the others.
weight(tent, 7).
weight(stove, '4').                                       %~ warning suspicious
weight(book, 2).

worth(key, 5).
worth(5, lamp).                                           %~ warning suspicious
worth(gold, 40).
worth(rope, 1).

needs(cut, []).
needs(drill, cut).                                        %~ warning suspicious
needs(paint, [drill]).

born(ann, date(1990)).
born(bob, date(1965)).
born(jim, unknown).

% A functor that nothing else has.
depth(leaf, 0).
depth(node(L, _), D) :- depth(L, E), D is E + 1.
mirror(leaf, leaf).
mirror(node(L, R), ndoe(R, L)).                           %~ warning suspicious

% Streams.
complain :- format(stderr, "no~n", []).                   %~ warning suspicious
greet(Name) :- write('Hello, ', Name).                    %~ warning suspicious
logged(File) :- open(File, write, _, [alias(stdout)]), nl(stdout), nl(log).

% Handlers.
parsed(Text, N) :- catch(atom_to_term(Text, N, _), syntax_error(_), fail).           %~ warning suspicious
divided(A, B, C) :- catch(C is A / B, error(evaluaton_error(_), _), C = 0).          %~ warning suspicious
read_or_not(Text, N) :- catch(atom_to_term(Text, N, _), error(syntax_error(_), _), fail).
told(Goal) :- catch(Goal, error(type_error(T, _), _), format("~w ~w", [T])).         %~ warning format-arguments

% Formats.
listed(Goal) :- findall(X, call(Goal, X), Xs), format("all: ~w~n", Xs).              %~ warning format-arguments
exchanged(A, B) :- format([A, B], "~w ~w").                                          %~ warning format-arguments
