% An ordered set is a list: a type cannot say that it is sorted.

:- module(ordsets, []).

:- type ordset(T) == list(T).
:- type ordset == list(term).

:- pred is_ordset(+term).
:- runs(is_ordset(@) is semidet).
:- pred ord_empty(-list(_)).
:- runs(ord_empty(--) is det).
:- pred list_to_ord_set(+list(T), -list(T)).
:- runs(list_to_ord_set([?], -) is det).
:- runs(list_to_ord_set(++, --) is det).

:- pred ord_memberchk(-T, +list(T)).
:- runs(ord_memberchk(@, [@]) is semidet).
:- runs(ord_memberchk(?, ?)).
:- pred ord_add_element(+list(T), +T, -list(T)).
:- runs(ord_add_element([?], ?, -) is det).
:- runs(ord_add_element(++, ++, --) is det).
:- runs(ord_add_element(?, ?, ?)).
:- pred ord_del_element(+list(T), +T, -list(T)).
:- runs(ord_del_element([?], ?, -) is det).
:- runs(ord_del_element(++, ++, --) is det).
:- runs(ord_del_element(?, ?, ?)).
:- pred ord_selectchk(-T, +list(T), -list(T)).
:- pred ord_selectchk(+T, -list(T), +list(T)).
:- runs(ord_selectchk(?, [?], -) is semidet).
:- runs(ord_selectchk(?, ?, ?)).

:- pred ord_range(+list(T), +term, +term, -list(T)).
:- runs(ord_range(+, @, @, -) is det).

:- pred ord_seteq(+list(T), +list(T)).
:- runs(ord_seteq(@, @) is semidet).
:- pred ord_subset(-list(T), +list(T)).
:- roles(ord_subset(_, loose)).
:- runs(ord_subset([@], [@]) is semidet).
:- runs(ord_subset(?, ?)).
:- pred ord_disjoint(+list(T), +list(T)).
:- roles(ord_disjoint(loose, loose)).
:- runs(ord_disjoint([@], [@]) is semidet).
:- runs(ord_disjoint(?, ?)).
:- pred ord_intersect(+list(T), +list(T)).
:- roles(ord_intersect(loose, loose)).
:- runs(ord_intersect([@], [@]) is semidet).
:- runs(ord_intersect(?, ?)).

:- pred ord_intersect(+list(T), +list(T), -list(T)).
:- roles(ord_intersect(loose, loose, loose)).
:- runs(ord_intersect([?], [?], -) is det).
:- runs(ord_intersect(?, ?, ?)).
:- pred ord_intersection(+list(list(T)), -list(T)).
:- runs(ord_intersection(++, --)).
:- runs(ord_intersection(?, ?)).
:- pred ord_intersection(+list(T), +list(T), -list(T)).
:- roles(ord_intersection(loose, loose, loose)).
:- runs(ord_intersection([?], [?], -) is det).
:- runs(ord_intersection(++, ++, --) is det).
:- runs(ord_intersection(?, ?, ?)).
:- pred ord_intersection(+list(T), +list(T), -list(T), -list(T)).
:- roles(ord_intersection(loose, loose, loose, _)).
:- runs(ord_intersection([?], [?], -, -) is det).
:- runs(ord_intersection(?, ?, ?, ?)).
:- pred ord_subtract(+list(T), +list(T), -list(T)).
:- roles(ord_subtract(loose, loose, loose)).
:- runs(ord_subtract([?], [?], -) is det).
:- runs(ord_subtract(++, ++, --) is det).
:- runs(ord_subtract(?, ?, ?)).
:- pred ord_symdiff(+list(T), +list(T), -list(T)).
:- roles(ord_symdiff(loose, loose, loose)).
:- runs(ord_symdiff([?], [?], -) is det).
:- runs(ord_symdiff(++, ++, --) is det).
:- runs(ord_symdiff(?, ?, ?)).
:- pred ord_union(+list(list(T)), -list(T)).
:- roles(ord_union(loose, _)).
:- runs(ord_union(++, --) is det).
:- runs(ord_union(+, ?)).
:- pred ord_union(+list(T), +list(T), -list(T)).
:- roles(ord_union(loose, loose, loose)).
:- runs(ord_union([?], [?], -) is det).
:- runs(ord_union(++, ++, --) is det).
:- runs(ord_union(+, ?, ?)).
:- pred ord_union(+list(T), +list(T), -list(T), -list(T)).
:- roles(ord_union(loose, loose, loose, _)).
:- runs(ord_union([?], [?], -, -) is det).
:- runs(ord_union(++, ++, --, --) is det).
:- runs(ord_union(?, ?, ?, ?)).

:- pure([
    is_ordset/1, ord_empty/1, list_to_ord_set/2, ord_memberchk/2, ord_add_element/3,
    ord_del_element/3, ord_selectchk/3, ord_range/4, ord_seteq/2, ord_subset/2, ord_disjoint/2,
    ord_intersect/2, ord_intersect/3, ord_intersection/2, ord_intersection/3, ord_intersection/4,
    ord_subtract/3, ord_symdiff/3, ord_union/2, ord_union/3, ord_union/4
]).
