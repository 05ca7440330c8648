:- type value == integer \/ atom \/ list(integer) \/ string.
:- trust_pred int(+integer).
:- trust_pred ints(+list(integer)).
:- trust_pred str(+string).
:- pred a(+value).
a(V) :- ( integer(V) -> int(V) ; is_list(V) -> ints(V) ; atom(V) -> true ; str(V) ).
a(V) :- ( integer(V) -> int(V) ; is_list(V) -> ints(V) ; str(V) ).  %~ warning partial-call
a(V) :- number(V), int(V).
a(V) :- \+ integer(V), int(V).  %~ flagged
a(V) :- must_be(integer, V), int(V).
a(V) :- ( integer(V) ; atom(V) ), int(V).  %~ flagged
a(V) :- V = [_|_], ints(V).
a(V) :- float(V).  %~ warning never-succeeds
:- type limit == integer \/ oneof([none]).
:- pred b(+limit).
b(none) :- !.
b(N) :- int(N).
:- pred c(+limit).
c(none).
c(N) :- int(N).  %~ warning partial-call
:- pred d(+limit).
d(N) :- N \== none, int(N).
d(N) :- ( N == none -> true ; int(N) ).
d(N) :- ( N = none -> true ; int(N) ).
d(N) :- N \= none, int(N).
d(N) :- M = N, int(M).  %~ warning partial-call
:- pred e(+limit).
e(none) => true.
e(N) => int(N).
:- pred f(+limit).
f(N), atom(N) => true.
f(N) => int(N).
:- pred g(+limit, +boolean).
g(none, true) :- !.
g(N, _) :- int(N).  %~ warning partial-call
:- pred h(+limit).
h(N) :- atom(N), ints([]), !.
h(N) :- int(N).  %~ warning partial-call
:- pred i(+limit).
i(N) :- N > 0.  %~ warning partial-call
