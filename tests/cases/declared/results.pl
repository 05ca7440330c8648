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
