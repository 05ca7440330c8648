% memberchk/2, which this library exports too, is a built-in.

:- module(lists, []).

:- pred member(-T, +list(T)).
:- pred append(+list(T), +list(T), -list(T)).
:- pred append(-list(T), -list(T), +list(T)).
:- pred append(+list(list(T)), -list(T)).
:- pred append(-list(list(T)), +list(T)).
:- pred prefix(-list(T), +list(T)).
:- pred nextto(-T, -T, +list(T)).
:- pred last(+list(T), -T).

:- pred select(-T, +list(T), -list(T)).
:- pred select(+T, -list(T), +list(T)).
:- pred selectchk(-T, +list(T), -list(T)).
:- pred selectchk(+T, -list(T), +list(T)).
:- pred select(-T, +list(T), +T, -list(T)).
:- pred select(+T, -list(T), -T, +list(T)).
:- pred selectchk(-T, +list(T), +T, -list(T)).
:- pred selectchk(+T, -list(T), -T, +list(T)).

:- pred nth0(?integer>>nonneg, +list(T), -T).
:- pred nth1(?integer>>positive_integer, +list(T), -T).
:- pred nth0(?integer>>nonneg, +list(T), -T, -list(T)).
:- pred nth0(?integer>>nonneg, -list(T), +T, +list(T)).
:- pred nth1(?integer>>positive_integer, +list(T), -T, -list(T)).
:- pred nth1(?integer>>positive_integer, -list(T), +T, +list(T)).

:- pred proper_length(+term, -nonneg).
:- pred same_length(+list(_), +list(_)).
:- pred reverse(+list(T), -list(T)).
:- pred reverse(-list(T), +list(T)).
:- pred permutation(+list(T), -list(T)).
:- pred permutation(-list(T), +list(T)).
:- pred flatten(+term, -list(unknown)).
:- pred clumped(+list(T), -list(pair(T, positive_integer))).

:- pred max_member(-T, +list(T)).
:- pred min_member(-T, +list(T)).
:- pred max_member(pred(+T, +T), -T, +list(T)).
:- pred min_member(pred(+T, +T), -T, +list(T)).

:- pred sum_list(+list(int_expr), -integer).
:- pred sum_list(+list(evaluable), -number).
:- pred numlist(+integer, +integer, -list(integer)).

% The only element of a list comes back unevaluated.
:- pred max_list(+list(integer), -integer).
:- pred max_list(+list(number), -number).
:- pred max_list(+list(evaluable), -evaluable).
:- pred min_list(+list(integer), -integer).
:- pred min_list(+list(number), -number).
:- pred min_list(+list(evaluable), -evaluable).

% What is taken away need not be there, so it is an input like the list.
:- pred delete(+list(T), +T, -list(T)).
:- pred subtract(+list(T), +list(T), -list(T)).
:- pred intersection(+list(T), +list(T), -list(T)).

:- pred is_set(+term).
:- pred list_to_set(+list(T), -list(T)).
:- pred union(+list(T), +list(T), -list(T)).
:- pred subset(-list(T), +list(T)).
