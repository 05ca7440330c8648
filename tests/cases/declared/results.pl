% A library's result is as wide as its inputs make it.
:- pred total(+list(number), -integer).
total(Xs, Sum) :- sum_list(Xs, Sum).                %~ warning wider-result
:- pred whole_total(+list(integer), -integer).
whole_total(Xs, Sum) :- sum_list(Xs, Sum).
:- pred read_count(+atom, -integer).
read_count(Text, N) :- atom_number(Text, N).

% A clause may say again what the one before has ruled out.
:- type genre ---> novel ; poetry ; science.
:- pred shelf(+genre, -integer) is det.
shelf(novel, 1) :- !.
shelf(Genre, 2) :- Genre \== novel.
:- pred other(+genre).
other(Genre) :- Genre \== novle.                    %~ warning suspicious

% A closure's inputs come from the lists and the accumulator that it is run on.
:- pred doubled(+integer, -integer).
doubled(X, Y) :- Y is 2 * X.
:- pred added(+integer, +integer, -integer).
added(X, Sum0, Sum) :- Sum is Sum0 + X.
:- pred all(+list(integer), -list(integer), -integer).
all(Xs, Ys, Sum) :- maplist(doubled, Xs, Ys), foldl(added, Ys, 0, Sum).
all(Xs, Ys, 0) :- maplist(doubled, Ys, Xs).         %~ warning mode-mismatch
all(Xs, Xs, Sum) :- foldl(added, Xs, Sum, 0).       %~ warning mode-mismatch
