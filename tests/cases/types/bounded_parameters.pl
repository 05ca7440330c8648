% only: errors
:- type index(K =< atomic, V) ---> index(list(pair(K, V))).
:- type sorted(T =< number) ---> sorted(list(T)).
:- pred a(index(atom, list(atom))).
a(index([k-[v]])).
:- trust_pred b(list(index(list(atom), atom))).  %~ error bound-violation
:- type c == sorted(atom).  %~ error bound-violation
:- type d ---> d(sorted(integer \/ atom)).  %~ error bound-violation
:- trust_pred e(sorted(integer \/ float)).
:- pred top(sorted(T), T).
top(sorted([X|_]), X) :- X > 0.
:- pred go.
go :- top(sorted([1]), _).
go :- top(sorted([a]), _).  %~ error
:- type names. :- subtype names =< sorted(atom).  %~ error bound-violation
