% The list predicates, which GNU Prolog has built in.

:- pred length(?list(_), ?integer>>nonneg).
:- runs(length([@], --) is det).
:- runs(length(-, ++) is det).
:- runs(length(-, --) is multi).
:- pred member(-T, +list(T)).
:- pred memberchk(-T, +list(T)).
:- runs(memberchk(?, [?]) is semidet).
:- runs(memberchk(--, ++) is semidet).
:- runs(memberchk(?, -) is det).
:- pred last(+list(T), -T).
:- pred nth(?integer>>positive_integer, +list(T), -T).
:- pred nth1(?integer>>positive_integer, +list(T), -T).
:- pred nth0(?integer>>nonneg, +list(T), -T).

:- pred append(+list(T), +list(T), -list(T)).
:- pred append(-list(T), -list(T), +list(T)).
:- pred reverse(+list(T), -list(T)).
:- pred reverse(-list(T), +list(T)).
:- pred permutation(+list(T), -list(T)).
:- pred permutation(-list(T), +list(T)).
:- pred select(-T, +list(T), -list(T)).
:- pred select(+T, -list(T), +list(T)).
:- pred prefix(-list(T), +list(T)).
:- pred suffix(-list(T), +list(T)).
:- pred sublist(-list(T), +list(T)).
:- pred delete(+list(T), +term, -list(T)).
:- pred subtract(+list(T), +list, -list(T)).
:- pred flatten(+term, -list(unknown)).

:- pred sum_list(+list(int_expr), -integer).
:- pred sum_list(+list(evaluable), -number).

% The only element of a list comes back unevaluated.
:- pred min_list(+list(integer), -integer).
:- pred min_list(+list(number), -number).
:- pred min_list(+list(evaluable), -evaluable).
:- pred max_list(+list(integer), -integer).
:- pred max_list(+list(number), -number).
:- pred max_list(+list(evaluable), -evaluable).

:- pred msort(+list(T), -list(T)).
:- runs(msort([?], -) is det).
:- runs(msort(++, --) is det).

% These sort in place.
:- pred sort(+list).
:- roles(sort(changed)).
:- pred msort(+list).
:- roles(msort(changed)).
:- pred keysort(+list(pair)).
:- roles(keysort(changed)).

:- pred maplist(pred(?A), ?list(A)).
:- pred maplist(pred(?A, ?B), ?list(A), ?list(B)).
:- pred maplist(pred(?A, ?B, ?C), ?list(A), ?list(B), ?list(C)).
:- pred maplist(pred(?A, ?B, ?C, ?D), ?list(A), ?list(B), ?list(C), ?list(D)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E, ?F),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E), ?list(F)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E, ?F, ?G),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E), ?list(F), ?list(G)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E, ?F, ?G, ?H),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E), ?list(F), ?list(G), ?list(H)).

:- pure([length/2, memberchk/2, msort/2]).
