% memberchk/2, which this library exports too, is a built-in.

:- module(lists, []).

:- pred member(-T, +list(T)).
:- runs(member(?, [?]) is nondet).
:- runs(member(--, ++) is nondet).
:- runs(member(?, -) is multi).
:- pred append(+list(T), +list(T), -list(T)).
:- pred append(-list(T), -list(T), +list(T)).
:- roles(append(_, loose, loose)).
:- runs(append([?], ?, ?) is det).
:- runs(append(++, ++, --) is det).
:- runs(append(?, ?, [?]) is multi).
:- runs(append(--, --, ++) is multi).
:- runs(append(-, ?, ?) is multi).
:- pred append(+list(list(T)), -list(T)).
:- pred append(-list(list(T)), +list(T)).
:- roles(append(loose, loose)).
:- runs(append([?], ?)).
:- runs(append(++, --) is det).
:- pred prefix(-list(T), +list(T)).
:- roles(prefix(_, loose)).
:- runs(prefix([?], ?) is det).
:- runs(prefix(-, [?]) is multi).
:- runs(prefix(--, ++) is multi).
:- runs(prefix(-, ?) is multi).
:- pred nextto(-T, -T, +list(T)).
:- runs(nextto(?, ?, [?]) is nondet).
:- runs(nextto(--, --, ++) is nondet).
:- runs(nextto(?, ?, -) is multi).
:- pred last(+list(T), -T).
:- runs(last([?], ?) is semidet).
:- runs(last(++, --) is semidet).
:- runs(last(-, ?) is multi).

:- pred select(-T, +list(T), -list(T)).
:- pred select(+T, -list(T), +list(T)).
:- roles(select(_, loose, loose)).
:- runs(select(?, [?], -) is nondet).
:- runs(select(--, ++, --) is nondet).
:- runs(select(?, -, [?]) is multi).
:- runs(select(++, --, ++) is multi).
:- runs(select(?, -, ?) is multi).
:- pred selectchk(-T, +list(T), -list(T)).
:- pred selectchk(+T, -list(T), +list(T)).
:- roles(selectchk(_, loose, loose)).
:- runs(selectchk(?, [?], -) is semidet).
:- runs(selectchk(--, ++, --) is semidet).
:- runs(selectchk(?, -, ?) is det).
:- pred select(-T, +list(T), +T, -list(T)).
:- pred select(+T, -list(T), -T, +list(T)).
:- roles(select(_, loose, _, loose)).
:- runs(select(?, [?], ?, -) is nondet).
:- runs(select(--, ++, ++, --) is nondet).
:- runs(select(?, -, ?, [?]) is nondet).
:- runs(select(?, -, ?, -) is multi).
:- pred selectchk(-T, +list(T), +T, -list(T)).
:- pred selectchk(+T, -list(T), -T, +list(T)).
:- roles(selectchk(_, loose, _, loose)).
:- runs(selectchk(?, [?], ?, -) is semidet).
:- runs(selectchk(?, -, ?, -) is det).

:- pred nth0(?integer>>nonneg, +list(T), -T).
:- runs(nth0(++, [?], ?) is semidet).
:- runs(nth0(++, ++, --) is semidet).
:- runs(nth0(--, [?], ?) is nondet).
:- runs(nth0(--, ++, --) is nondet).
:- runs(nth0(++, -, ?)).
:- runs(nth0(--, -, ?) is multi).
:- pred nth1(?integer>>positive_integer, +list(T), -T).
:- runs(nth1(++, [?], ?) is semidet).
:- runs(nth1(++, ++, --) is semidet).
:- runs(nth1(--, [?], ?) is nondet).
:- runs(nth1(--, ++, --) is nondet).
:- runs(nth1(++, -, ?)).
:- runs(nth1(--, -, ?) is multi).
:- pred nth0(?integer>>nonneg, +list(T), -T, -list(T)).
:- pred nth0(?integer>>nonneg, -list(T), +T, +list(T)).
:- roles(nth0(_, loose, _, loose)).
:- runs(nth0(++, [?], ?, -) is semidet).
:- runs(nth0(++, ++, --, --) is semidet).
:- runs(nth0(--, [?], ?, -) is nondet).
:- runs(nth0(--, ++, --, --) is nondet).
:- runs(nth0(++, -, ?, [?]) is semidet).
:- runs(nth0(--, -, ?, [?]) is multi).
:- runs(nth0(--, -, ?, ?)).
:- pred nth1(?integer>>positive_integer, +list(T), -T, -list(T)).
:- pred nth1(?integer>>positive_integer, -list(T), +T, +list(T)).
:- roles(nth1(_, loose, _, loose)).
:- runs(nth1(++, [?], ?, -) is semidet).
:- runs(nth1(++, ++, --, --) is semidet).
:- runs(nth1(--, [?], ?, -) is nondet).
:- runs(nth1(--, ++, --, --) is nondet).
:- runs(nth1(++, -, ?, [?]) is semidet).
:- runs(nth1(--, -, ?, [?]) is multi).
:- runs(nth1(--, -, ?, ?)).

:- pred subseq(+list(T), -list(T), -list(T)).
:- pred subseq(-list(T), +list(T), +list(T)).
:- runs(subseq([?], -, -) is multi).
:- runs(subseq(++, --, --) is multi).
:- runs(subseq(-, [?], [?]) is multi).
:- runs(subseq(--, ++, ++) is multi).

:- pred proper_length(+term, -nonneg).
:- runs(proper_length(@, --) is semidet).
:- pred same_length(+list(_), +list(_)).
:- runs(same_length([@], -) is det).
:- runs(same_length(-, [@]) is det).
:- runs(same_length(-, -) is multi).
:- pred reverse(+list(T), -list(T)).
:- pred reverse(-list(T), +list(T)).
:- runs(reverse([?], -) is det).
:- runs(reverse(++, --) is det).
:- runs(reverse(-, [?]) is det).
:- runs(reverse(--, ++) is det).
:- runs(reverse(-, -) is multi).
:- pred permutation(+list(T), -list(T)).
:- pred permutation(-list(T), +list(T)).
:- runs(permutation([?], -) is multi).
:- runs(permutation(++, --) is multi).
:- runs(permutation(-, [?]) is multi).
:- runs(permutation(--, ++) is multi).
:- runs(permutation(-, -) is multi).
:- pred flatten(+term, -list(unknown)).
:- runs(flatten(?, -) is det).
:- runs(flatten(++, --) is det).
:- pred clumped(+list(T), -list(pair(T, positive_integer))).
:- runs(clumped([?], -) is det).
:- runs(clumped(++, --) is det).
:- runs(clumped(?, ?)).

:- pred max_member(-T, +list(T)).
:- runs(max_member(?, [?]) is semidet).
:- runs(max_member(--, ++) is semidet).
:- runs(max_member(?, +)).
:- pred min_member(-T, +list(T)).
:- runs(min_member(?, [?]) is semidet).
:- runs(min_member(--, ++) is semidet).
:- runs(min_member(?, +)).
:- pred max_member(pred(+T, +T), -T, +list(T)).
:- runs(max_member(:, ?, [?]) is semidet).
:- runs(max_member(:, ?, +)).
:- pred min_member(pred(+T, +T), -T, +list(T)).
:- runs(min_member(:, ?, [?]) is semidet).
:- runs(min_member(:, ?, +)).

:- pred sum_list(+list(int_expr), -integer).
:- pred sum_list(+list(evaluable), -number).
:- runs(sum_list(++, --) is det).
:- pred numlist(+integer, +integer, -list(integer)).
:- runs(numlist(++, ++, --) is semidet).

% The only element of a list comes back unevaluated.
:- pred max_list(+list(integer), -integer).
:- pred max_list(+list(number), -number).
:- pred max_list(+list(evaluable), -evaluable).
:- roles(max_list(loose, _)).
:- runs(max_list(++, --) is semidet).
:- runs(max_list(+, ?)).
:- pred min_list(+list(integer), -integer).
:- pred min_list(+list(number), -number).
:- pred min_list(+list(evaluable), -evaluable).
:- roles(min_list(loose, _)).
:- runs(min_list(++, --) is semidet).
:- runs(min_list(+, ?)).

% What is taken away need not be there, so it is an input like the list.
:- pred delete(+list(T), +T, -list(T)).
:- runs(delete([?], @, -) is det).
:- runs(delete(++, @, --) is det).
:- runs(delete(-, @, -)).
:- pred subtract(+list(T), +list(T), -list(T)).
:- roles(subtract(_, loose, _)).
:- runs(subtract([?], [?], -) is det).
:- runs(subtract(++, ?, --)).
:- runs(subtract(+, ?, ?)).
:- pred intersection(+list(T), +list(T), -list(T)).
:- roles(intersection(_, loose, _)).
:- runs(intersection([?], [?], -) is det).
:- runs(intersection(++, ?, --)).
:- runs(intersection(+, ?, ?)).

:- pred is_set(+term).
:- runs(is_set(@) is semidet).
:- pred list_to_set(+list(T), -list(T)).
:- runs(list_to_set([?], -) is det).
:- runs(list_to_set(++, --) is det).
:- pred union(+list(T), +list(T), -list(T)).
:- roles(union(_, loose, loose)).
:- runs(union([?], [?], -) is det).
:- runs(union(++, ++, --) is det).
:- runs(union(+, ?, ?)).
:- pred subset(-list(T), +list(T)).
:- roles(subset(_, loose)).
:- runs(subset([?], [?]) is semidet).
:- runs(subset(+, ?)).

:- pure([
    member/2, append/3, append/2, prefix/2, nextto/3, last/2, select/3, selectchk/3, select/4,
    selectchk/4, nth0/3, nth1/3, nth0/4, nth1/4, subseq/3, proper_length/2, same_length/2,
    reverse/2, permutation/2, flatten/2, clumped/2, max_member/2, min_member/2, max_member/3,
    min_member/3, sum_list/2, numlist/3, max_list/2, min_list/2, delete/3, subtract/3,
    intersection/3, is_set/1, list_to_set/2, union/3, subset/2
]).
