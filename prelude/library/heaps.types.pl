:- module(heaps, []).

% P is the priority, and K the key that is queued with it.
:- type heap(P, K) ---> heap(heap_node(P, K), nonneg).
:- type heap_node(P, K) ---> nil ; t(K, P, list(heap_node(P, K))).
:- type heap == heap(term, term).

:- type_test(is_heap(heap(term, term))).
:- runs(is_heap(@) is semidet).

:- pred empty_heap(-heap(_, _)).
:- runs(empty_heap(--) is det).
:- pred singleton_heap(-heap(P, K), +P, +K).
:- pred singleton_heap(+heap(P, K), -P, -K).
:- runs(singleton_heap(-, ?, ?) is det).
:- pred list_to_heap(+list(pair(P, K)), -heap(P, K)).
:- runs(list_to_heap([?], -) is det).
:- runs(list_to_heap(++, --) is det).
:- runs(list_to_heap(?, ?)).
:- pred heap_to_list(+heap(P, K), -list(pair(P, K))).
:- runs(heap_to_list(++, --)).
:- runs(heap_to_list(-, -)).
:- pred heap_size(+heap(_, _), -nonneg).
:- roles(heap_size(loose, _)).
:- runs(heap_size(-, ?) is det).
:- runs(heap_size(++, --) is det).

:- pred add_to_heap(+heap(P, K), +P, +K, -heap(P, K)).
:- runs(add_to_heap(+, ?, ?, -) is det).
:- runs(add_to_heap(++, ++, ++, --) is det).
:- runs(add_to_heap(-, ?, ?, -)).
:- pred merge_heaps(+heap(P, K), +heap(P, K), -heap(P, K)).
:- roles(merge_heaps(loose, loose, loose)).
:- runs(merge_heaps(+, +, -) is det).
:- runs(merge_heaps(-, -, -)).
:- pred get_from_heap(+heap(P, K), -P, -K, -heap(P, K)).
:- runs(get_from_heap(+, ?, ?, -) is semidet).
:- runs(get_from_heap(++, --, --, --) is semidet).
:- runs(get_from_heap(-, ?, ?, -)).
:- pred delete_from_heap(+heap(P, K), -P, -K, -heap(P, K)).
:- runs(delete_from_heap(-, ?, ?, -)).
:- pred min_of_heap(+heap(P, K), -P, -K).
:- runs(min_of_heap(+, ?, ?) is semidet).
:- runs(min_of_heap(++, --, --) is semidet).
:- runs(min_of_heap(-, ?, ?)).
:- pred min_of_heap(+heap(P, K), -P, -K, -P, -K).
:- runs(min_of_heap(-, ?, ?, ?, ?)).

:- pure([
    is_heap/1, empty_heap/1, singleton_heap/3, list_to_heap/2, heap_to_list/2, heap_size/2,
    add_to_heap/4, merge_heaps/3, get_from_heap/4, delete_from_heap/4, min_of_heap/3, min_of_heap/5
]).
