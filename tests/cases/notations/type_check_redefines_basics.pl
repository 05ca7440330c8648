:- use_module(library(type_check)).
:- type list(T) ---> [] ; [T|list(T)].
:- type pair(A, B) ---> A - B.
:- type boolean ---> true ; false.
:- type number ---> zero ; s(number).
:- type atom ---> prop(integer).
:- trust_pred length(list(_), integer).
:- trust_pred keysort(list(pair(K, V)), list(pair(K, V))).
:- trust_pred pairs_keys(list(pair(K, _)), list(K)).
:- trust_pred findall(T, pred, list(T)).
:- pred len(list(_), integer).
len(L, N) :- length(L, N).
:- pred ks(list(pair(K, _)), list(K)).
ks(Ps, Ks) :- keysort(Ps, Sorted), pairs_keys(Sorted, Ks).
:- pred val(number, atom, integer).
val(zero, prop(N), N).
val(s(X), A, N) :- val(X, A, M), N is M + 1.
:- pred all(list(integer)).
all(Ns) :- findall(N, val(_, _, N), Ns).
:- pred msg(string).
msg("text").
msg('text').
