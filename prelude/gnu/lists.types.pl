% The list predicates, which GNU Prolog has built in.

:- pred length(?list(_), ?integer>>nonneg).
:- runs(length([@], --) is det).
:- runs(length(-, ++) is det).
:- runs(length(-, --) is multi).
:- pred member(-T, +list(T)).
:- runs(member(?, [?]) is nondet).
:- runs(member(--, ++) is nondet).
:- runs(member(?, -) is multi).
:- pred memberchk(-T, +list(T)).
:- runs(memberchk(?, [?]) is semidet).
:- runs(memberchk(--, ++) is semidet).
:- runs(memberchk(?, -) is det).
:- pred last(+list(T), -T).
:- runs(last([?], ?) is semidet).
:- runs(last(++, --) is semidet).
:- runs(last(-, ?) is multi).
:- pred nth(?integer>>positive_integer, +list(T), -T).
:- runs(nth(++, [?], ?) is semidet).
:- runs(nth(++, ++, --) is semidet).
:- runs(nth(--, [?], ?) is nondet).
:- runs(nth(--, ++, --) is nondet).
:- runs(nth(++, -, ?)).
:- runs(nth(--, -, ?) is multi).
:- pred nth1(?integer>>positive_integer, +list(T), -T).
:- runs(nth1(++, [?], ?) is semidet).
:- runs(nth1(++, ++, --) is semidet).
:- runs(nth1(--, [?], ?) is nondet).
:- runs(nth1(--, ++, --) is nondet).
:- runs(nth1(++, -, ?)).
:- runs(nth1(--, -, ?) is multi).
:- pred nth0(?integer>>nonneg, +list(T), -T).
:- runs(nth0(++, [?], ?) is semidet).
:- runs(nth0(++, ++, --) is semidet).
:- runs(nth0(--, [?], ?) is nondet).
:- runs(nth0(--, ++, --) is nondet).
:- runs(nth0(++, -, ?)).
:- runs(nth0(--, -, ?) is multi).

:- pred append(+list(T), +list(T), -list(T)).
:- pred append(-list(T), -list(T), +list(T)).
:- roles(append(_, loose, loose)).
:- runs(append([?], ?, ?) is det).
:- runs(append(++, ++, --) is det).
:- runs(append(?, ?, [?]) is multi).
:- runs(append(--, --, ++) is multi).
:- runs(append(-, ?, ?) is multi).
:- pred reverse(+list(T), -list(T)).
:- pred reverse(-list(T), +list(T)).
:- runs(reverse([?], -) is det).
:- runs(reverse(++, --) is det).
:- runs(reverse(-, -)).
:- pred permutation(+list(T), -list(T)).
:- pred permutation(-list(T), +list(T)).
:- runs(permutation([?], -) is multi).
:- runs(permutation(++, --) is multi).
:- runs(permutation(-, -)).
:- pred select(-T, +list(T), -list(T)).
:- pred select(+T, -list(T), +list(T)).
:- roles(select(_, loose, loose)).
:- runs(select(?, [?], -) is nondet).
:- runs(select(--, ++, --) is nondet).
:- runs(select(?, -, [?]) is multi).
:- runs(select(++, --, ++) is multi).
:- runs(select(?, -, ?) is multi).
:- pred prefix(-list(T), +list(T)).
:- roles(prefix(_, loose)).
:- runs(prefix(-, [?]) is multi).
:- runs(prefix(--, ++) is multi).
:- runs(prefix(-, ?)).
:- pred suffix(-list(T), +list(T)).
:- roles(suffix(loose, loose)).
:- runs(suffix(?, [?]) is multi).
:- runs(suffix(--, ++) is multi).
:- runs(suffix(?, ?)).
:- pred sublist(-list(T), +list(T)).
:- roles(sublist(loose, loose)).
:- runs(sublist(?, [?]) is multi).
:- runs(sublist(--, ++) is multi).
:- runs(sublist(?, ?)).
:- pred delete(+list(T), +term, -list(T)).
:- runs(delete([?], ?, -) is det).
:- runs(delete(-, ?, -)).
:- pred subtract(+list(T), +list, -list(T)).
:- roles(subtract(_, loose, _)).
:- runs(subtract([?], [?], -) is det).
:- runs(subtract(?, ?, ?)).
:- pred flatten(+term, -list(unknown)).
:- runs(flatten(?, -) is det).
:- runs(flatten(++, --) is det).

:- pred sum_list(+list(int_expr), -integer).
:- pred sum_list(+list(evaluable), -number).
:- runs(sum_list(++, --) is det).
:- runs(sum_list(--, --)).

% The only element of a list comes back unevaluated.
:- pred min_list(+list(integer), -integer).
:- pred min_list(+list(number), -number).
:- pred min_list(+list(evaluable), -evaluable).
:- roles(min_list(loose, _)).
:- runs(min_list(++, --) is semidet).
:- runs(min_list(?, ?)).
:- pred max_list(+list(integer), -integer).
:- pred max_list(+list(number), -number).
:- pred max_list(+list(evaluable), -evaluable).
:- roles(max_list(loose, _)).
:- runs(max_list(++, --) is semidet).
:- runs(max_list(?, ?)).

:- pred msort(+list(T), -list(T)).
:- runs(msort([?], -) is det).
:- runs(msort(++, --) is det).

% These sort in place.
:- pred sort(+list).
:- roles(sort(changed)).
:- runs(sort([?]) is det).
:- pred msort(+list).
:- roles(msort(changed)).
:- runs(msort([?]) is det).
:- pred keysort(+list(pair)).
:- roles(keysort(changed)).
:- runs(keysort([?]) is det).

:- pred maplist(pred(?A), ?list(A)).
:- runs(maplist(:, [?]) is det).
:- runs(maplist(:, -) is multi).
:- pred maplist(pred(?A, ?B), ?list(A), ?list(B)).
:- runs(maplist(:, [?], -) is det).
:- runs(maplist(:, -, [?]) is det).
:- runs(maplist(:, -, -) is multi).
:- pred maplist(pred(?A, ?B, ?C), ?list(A), ?list(B), ?list(C)).
:- runs(maplist(:, [?], -, -) is det).
:- runs(maplist(:, -, [?], -) is det).
:- runs(maplist(:, -, -, [?]) is det).
:- runs(maplist(:, -, -, -) is multi).
:- pred maplist(pred(?A, ?B, ?C, ?D), ?list(A), ?list(B), ?list(C), ?list(D)).
:- runs(maplist(:, [?], -, -, -) is det).
:- runs(maplist(:, -, -, -, -) is multi).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E)).
:- runs(maplist(:, [?], -, -, -, -) is det).
:- runs(maplist(:, -, -, -, -, -)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E, ?F),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E), ?list(F)).
:- runs(maplist(:, [?], -, -, -, -, -) is det).
:- runs(maplist(:, -, -, -, -, -, -)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E, ?F, ?G),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E), ?list(F), ?list(G)).
:- runs(maplist(:, [?], -, -, -, -, -, -) is det).
:- runs(maplist(:, -, -, -, -, -, -, -)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E, ?F, ?G, ?H),
                ?list(A), ?list(B), ?list(C), ?list(D), ?list(E), ?list(F), ?list(G), ?list(H)).
:- runs(maplist(:, [?], -, -, -, -, -, -, -) is det).
:- runs(maplist(:, -, -, -, -, -, -, -, -)).

:- pure([
    length/2, member/2, memberchk/2, last/2, nth/3, nth1/3, nth0/3, append/3, reverse/2,
    permutation/2, select/3, prefix/2, suffix/2, sublist/2, delete/3, subtract/3, flatten/2,
    sum_list/2, min_list/2, max_list/2, msort/2, maplist/2, maplist/3, maplist/4, maplist/5,
    maplist/6, maplist/7, maplist/8, maplist/9
]).
