:- type color ---> red ; green.
:- type shape ---> sq(integer).
:- type id == integer \/ atom.
:- trust_pred same(T, T).
:- pred a(integer, float, list(atom), color, shape, string).
a(I, F, _, _, _, _) :- same(I, F).
a(I, _, L, _, _, _) :- same(I, L).  %~ warning
a(_, _, _, C, S, _) :- same(C, S).  %~ warning
a(_, _, L, _, S, _) :- memberchk(S, L).  %~ warning
a(_, _, L, C, _, _) :- memberchk(C, L).
a(_, _, L, _, _, S) :- memberchk(S, L).  %~ warning
:- pred b(list(integer), list(atom), list(id)).
b(Is, As, All) :- append(Is, As, All).
