:- module(heaps, []).

% P is the priority, and K the key that is queued with it.
:- type heap(P, K) ---> heap(heap_node(P, K), nonneg).
:- type heap_node(P, K) ---> nil ; t(K, P, list(heap_node(P, K))).
:- type heap == heap(term, term).

:- type_test(is_heap(heap(term, term))).

:- pred empty_heap(-heap(_, _)).
:- pred singleton_heap(-heap(P, K), +P, +K).
:- pred singleton_heap(+heap(P, K), -P, -K).
:- pred list_to_heap(+list(pair(P, K)), -heap(P, K)).
:- pred heap_to_list(+heap(P, K), -list(pair(P, K))).
:- pred heap_size(+heap(_, _), -nonneg).

:- pred add_to_heap(+heap(P, K), +P, +K, -heap(P, K)).
:- pred merge_heaps(+heap(P, K), +heap(P, K), -heap(P, K)).
:- pred get_from_heap(+heap(P, K), -P, -K, -heap(P, K)).
:- pred delete_from_heap(+heap(P, K), -P, -K, -heap(P, K)).
:- pred min_of_heap(+heap(P, K), -P, -K).
:- pred min_of_heap(+heap(P, K), -P, -K, -P, -K).
