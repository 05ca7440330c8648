:- module(rbtrees, []).

% A tree holds its shared leaf, black('', _, _, ''), and its root.
:- type rbtree(K, V) ---> t(rb_node(K, V), rb_node(K, V)).
:- type rb_node(K, V)
    --->    ''
    ;       black(rb_node(K, V), K, V, rb_node(K, V))
    ;       red(rb_node(K, V), K, V, rb_node(K, V)).
:- type rbtree == rbtree(term, term).

:- type_test(is_rbtree(rbtree(term, term))).

:- pred rb_new(-rbtree(_, _)).
:- pred rb_empty(-rbtree(_, _)).
:- pred list_to_rbtree(+list(pair(K, V)), -rbtree(K, V)).
:- pred ord_list_to_rbtree(+list(pair(K, V)), -rbtree(K, V)).
:- pred rb_visit(+rbtree(K, V), -list(pair(K, V))).
:- pred rb_keys(+rbtree(K, _), -list(K)).
:- pred rb_size(+rbtree(_, _), -nonneg).
:- pred rb_clone(+rbtree(K, _), -rbtree(K, unknown), -list(pair(K, unknown))).

% A key that is found is one of the tree's, hence -K.
:- pred rb_lookup(-K, -V, +rbtree(K, V)).
:- pred rb_in(-K, -V, +rbtree(K, V)).
:- pred rb_min(+rbtree(K, V), -K, -V).
:- pred rb_max(+rbtree(K, V), -K, -V).
:- pred rb_next(+rbtree(K, V), -K, -K, -V).
:- pred rb_previous(+rbtree(K, V), -K, -K, -V).

:- pred rb_insert(+rbtree(K, V), +K, +V, -rbtree(K, V)).
:- pred rb_insert_new(+rbtree(K, V), +K, +V, -rbtree(K, V)).
:- pred rb_update(+rbtree(K, V), -K, +V, -rbtree(K, V)).
:- pred rb_update(+rbtree(K, V), -K, -V, +V, -rbtree(K, V)).
:- pred rb_delete(+rbtree(K, V), -K, -rbtree(K, V)).
:- pred rb_delete(+rbtree(K, V), -K, -V, -rbtree(K, V)).
:- pred rb_del_min(+rbtree(K, V), -K, -V, -rbtree(K, V)).
:- pred rb_del_max(+rbtree(K, V), -K, -V, -rbtree(K, V)).

:- pred rb_apply(+rbtree(K, V), -K, pred(+V, -V), -rbtree(K, V)).
:- pred rb_map(+rbtree(_, V), pred(+V)).
:- pred rb_map(+rbtree(K, A), pred(+A, -B), -rbtree(K, B)).
:- pred rb_partial_map(+rbtree(K, V), +list(K), pred(+V, -V), -rbtree(K, V)).
:- pred rb_fold(pred(+pair(K, V), +S, -S), +rbtree(K, V), +S, -S).
