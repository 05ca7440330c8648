% An ordered set is a list: a type cannot say that it is sorted.

:- module(ordsets, []).

:- type ordset(T) == list(T).
:- type ordset == list(term).

:- pred is_ordset(+term).
:- pred ord_empty(-list(_)).
:- pred list_to_ord_set(+list(T), -list(T)).

:- pred ord_memberchk(-T, +list(T)).
:- pred ord_add_element(+list(T), +T, -list(T)).
:- pred ord_del_element(+list(T), +T, -list(T)).
:- pred ord_selectchk(-T, +list(T), -list(T)).
:- pred ord_selectchk(+T, -list(T), +list(T)).

:- pred ord_seteq(+list(T), +list(T)).
:- pred ord_subset(-list(T), +list(T)).
:- pred ord_disjoint(+list(T), +list(T)).
:- pred ord_intersect(+list(T), +list(T)).

:- pred ord_intersect(+list(T), +list(T), -list(T)).
:- pred ord_intersection(+list(list(T)), -list(T)).
:- pred ord_intersection(+list(T), +list(T), -list(T)).
:- pred ord_intersection(+list(T), +list(T), -list(T), -list(T)).
:- pred ord_subtract(+list(T), +list(T), -list(T)).
:- pred ord_symdiff(+list(T), +list(T), -list(T)).
:- pred ord_union(+list(list(T)), -list(T)).
:- pred ord_union(+list(T), +list(T), -list(T)).
:- pred ord_union(+list(T), +list(T), -list(T), -list(T)).
