:- type animal.
:- type dog ---> rex.
:- subtype dog =< animal.
:- trust_pred walk(+dog).
:- trust_pred maybe_walk(?dog).
:- pred a(+animal).
a(A) :- walk(A).  %~ warning partial-call
a(A) :- maybe_walk(A).
a(A) :- A == rex, walk(A).
:- pred b(+number).
b(N) :- succ_int(N).  %~ warning partial-call
b(N) :- ( float(N) -> true ; integer(N), succ_int(N) ).
:- trust_pred succ_int(+integer).
:- pred c(+list(animal)).
c([A|_]) :- walk(A).  %~ warning partial-call
