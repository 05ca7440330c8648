:- pred a(+integer, -atom, ?list(atom)) is det.
a(x, x, []) :- !.  %~ error type-mismatch
a(_, x, []).
:- pred b is semidet.
b.
:- pred c(-integer)// is nondet.
c(1) --> [].
c(x) --> [].  %~ error type-mismatch
:- pred d(+list(T), -T) is multi.
d([X|_], X).
d([], _) :- throw(empty).
:- pred e// .
e --> c(_), e.
