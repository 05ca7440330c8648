:- module(rbtrees, []).

% A tree holds its shared leaf, black('', _, _, ''), and its root.
:- type rbtree(K, V) ---> t(rb_node(K, V), rb_node(K, V)).
:- type rb_node(K, V)
    --->    ''
    ;       black(rb_node(K, V), K, V, rb_node(K, V))
    ;       red(rb_node(K, V), K, V, rb_node(K, V)).
:- type rbtree == rbtree(term, term).

:- type_test(is_rbtree(rbtree(term, term))).
:- runs(is_rbtree(@) is semidet).

:- pred rb_new(-rbtree(_, _)).
:- runs(rb_new(-) is det).
:- pred rb_empty(-rbtree(_, _)).
:- runs(rb_empty(-) is det).
:- pred list_to_rbtree(+list(pair(K, V)), -rbtree(K, V)).
:- runs(list_to_rbtree([?], -) is det).
:- pred ord_list_to_rbtree(+list(pair(K, V)), -rbtree(K, V)).
:- runs(ord_list_to_rbtree([?], -) is det).
:- runs(ord_list_to_rbtree(?, -)).
:- pred rb_visit(+rbtree(K, V), -list(pair(K, V))).
:- roles(rb_visit(loose, _)).
:- runs(rb_visit(+, -)).
:- pred rb_visit_range(+rbtree(K, V), +term, +term, -list(pair(K, V))).
:- roles(rb_visit_range(loose, _, _, _)).
:- runs(rb_visit_range(+, ?, ?, -)).
:- pred rb_keys(+rbtree(K, _), -list(K)).
:- roles(rb_keys(loose, _)).
:- runs(rb_keys(+, -)).
:- pred rb_size(+rbtree(_, _), -nonneg).
:- roles(rb_size(loose, _)).
:- runs(rb_size(+, ?)).
:- pred rb_clone(+rbtree(K, _), -rbtree(K, unknown), -list(pair(K, unknown))).

% A key that is found is one of the tree's, hence -K.
:- pred rb_lookup(-K, -V, +rbtree(K, V)).
:- roles(rb_lookup(_, _, loose)).
:- runs(rb_lookup(?, ?, +) is semidet).
:- pred rb_in(-K, -V, +rbtree(K, V)).
:- roles(rb_in(_, _, loose)).
:- runs(rb_in(?, ?, +) is nondet).
:- pred rb_min(+rbtree(K, V), -K, -V).
:- roles(rb_min(loose, _, _)).
:- runs(rb_min(+, ?, ?) is semidet).
:- pred rb_max(+rbtree(K, V), -K, -V).
:- roles(rb_max(loose, _, _)).
:- runs(rb_max(+, ?, ?) is semidet).
:- pred rb_next(+rbtree(K, V), -K, -K, -V).
:- roles(rb_next(loose, _, _, _)).
:- runs(rb_next(+, ?, ?, ?) is semidet).
:- pred rb_previous(+rbtree(K, V), -K, -K, -V).
:- roles(rb_previous(loose, _, _, _)).
:- runs(rb_previous(+, ?, ?, ?) is semidet).

:- pred rb_insert(+rbtree(K, V), +K, +V, -rbtree(K, V)).
:- roles(rb_insert(loose, _, _, loose)).
:- runs(rb_insert(+, ?, ?, -)).
:- pred rb_insert_new(+rbtree(K, V), +K, +V, -rbtree(K, V)).
:- roles(rb_insert_new(loose, _, _, loose)).
:- runs(rb_insert_new(+, ++, ?, -) is semidet).
:- runs(rb_insert_new(+, ?, ?, -)).
:- pred rb_update(+rbtree(K, V), -K, +V, -rbtree(K, V)).
:- roles(rb_update(loose, _, _, loose)).
:- runs(rb_update(+, ?, ?, -) is semidet).
:- pred rb_update(+rbtree(K, V), -K, -V, +V, -rbtree(K, V)).
:- roles(rb_update(loose, _, _, _, loose)).
:- runs(rb_update(+, ?, ?, ?, -) is semidet).
:- pred rb_delete(+rbtree(K, V), -K, -rbtree(K, V)).
:- roles(rb_delete(loose, _, loose)).
:- runs(rb_delete(+, ?, -) is semidet).
:- pred rb_delete(+rbtree(K, V), -K, -V, -rbtree(K, V)).
:- roles(rb_delete(loose, _, _, loose)).
:- runs(rb_delete(+, ?, ?, -) is semidet).
:- pred rb_del_min(+rbtree(K, V), -K, -V, -rbtree(K, V)).
:- roles(rb_del_min(loose, _, _, loose)).
:- runs(rb_del_min(+, ?, ?, -) is semidet).
:- pred rb_del_max(+rbtree(K, V), -K, -V, -rbtree(K, V)).
:- roles(rb_del_max(loose, _, _, loose)).
:- runs(rb_del_max(+, ?, ?, -) is semidet).

:- pred rb_apply(+rbtree(K, V), -K, pred(+V, -V), -rbtree(K, V)).
:- roles(rb_apply(loose, _, _, loose)).
:- runs(rb_apply(+, ?, :, -)).
:- pred rb_map(+rbtree(_, V), pred(+V)).
:- roles(rb_map(loose, _)).
:- runs(rb_map(+, :)).
:- pred rb_map(+rbtree(K, A), pred(+A, -B), -rbtree(K, B)).
:- roles(rb_map(loose, _, loose)).
:- runs(rb_map(+, :, -)).
:- pred rb_partial_map(+rbtree(K, V), +list(K), pred(+V, -V), -rbtree(K, V)).
:- roles(rb_partial_map(loose, _, _, loose)).
:- runs(rb_partial_map(+, ?, :, -)).
:- pred rb_fold(pred(+pair(K, V), +S, -S), +rbtree(K, V), +S, -S).
:- roles(rb_fold(_, loose, _, _)).
:- runs(rb_fold(:, +, ?, ?)).

:- pure([
    is_rbtree/1, rb_new/1, rb_empty/1, list_to_rbtree/2, ord_list_to_rbtree/2, rb_visit/2,
    rb_visit_range/4, rb_keys/2, rb_size/2, rb_lookup/3, rb_in/3, rb_min/3, rb_max/3, rb_next/4,
    rb_previous/4, rb_insert/4, rb_insert_new/4, rb_update/4, rb_update/5, rb_delete/3, rb_delete/4,
    rb_del_min/4, rb_del_max/4, rb_apply/4, rb_map/2, rb_map/3, rb_partial_map/4, rb_fold/4
]).
