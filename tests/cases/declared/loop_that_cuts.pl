% The only branch that succeeds cuts, and `fail` goes back to the generator.
:- pred loop is det.
loop :- repeat, read(X), ( X == end -> ! ; print(X), fail ).
:- pred drain(+stream) is det.
drain(In) :- repeat, read(In, X), ( X == end_of_file -> true ; print(X), fail ), !.
:- pred first(+list(integer), -integer) is semidet.
first(Xs, X) :- member(X, Xs), ( X > 0 -> ! ; fail ).
:- pred any(+list(integer), -integer) is semidet.
any(Xs, X) :- member(X, Xs), ( X > 0 -> ! ; true ).  %~ warning determinism

:- type person == dict([name:atom, age:integer]).
:- pred name_of(+person, -atom) is det.
name_of(Person, Name) :- get_dict(name, Person, Name).
