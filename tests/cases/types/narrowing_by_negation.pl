% A negated test that fails shows that the test itself holds.
:- type maybe == integer \/ oneof([none]).

:- pred whole(+integer).
whole(_).
:- pred nothing(+oneof([none])).
nothing(_).

:- pred branches(+maybe).
branches(X) :- ( X \== none -> whole(X) ; nothing(X) ).
branches(X) :- ( X \= none -> whole(X) ; nothing(X) ).
branches(X) :- ( \+ integer(X) -> nothing(X) ; whole(X) ).
branches(X) :- ( not(atom(X)) -> whole(X) ; nothing(X) ).
branches(X) :- ( atom(X), ! ; whole(X) ).
branches(X) :- dif(X, none), whole(X).
branches(X) :- ( atom(X) ; whole(X) ).                      %~ warning partial-call
branches(X) :- ( X \== none -> true ; whole(X) ).           %~ warning never-succeeds

:- pred after_cut(+maybe).
after_cut(X) :- \+ integer(X), !.
after_cut(X) :- whole(X).

:- pred after_guard(+maybe).
after_guard(X), X \== none => whole(X).
after_guard(X) => nothing(X).

:- pred declared(maybe).
:- vars X:maybe.
declared(X) :- ( \+ integer(X) -> nothing(X) ; whole(X) ).

:- pred anything(+term).
anything(X) :- whole(X).                                    %~ warning partial-call
anything(X) :- integer(X), whole(X).
anything(X) :- valid(X), whole(X).
anything(X) :- ( \+ integer(X) -> true ; whole(X) ).
anything(X) :- atom_length(X, _).

valid(X) :- nonvar(X).
