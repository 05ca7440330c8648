% These trees change in place, so nothing is known of what is read from them.

:- module(nb_rbtrees, []).
:- use_module(library(rbtrees)).

:- pred nb_rb_insert(+rbtree(_, _), +term, +term).
:- roles(nb_rb_insert(changed, _, _)).
:- pred nb_rb_get_node(+rbtree(_, _), +term, -rb_node(unknown, unknown)).
:- roles(nb_rb_get_node(changed, _, _)).
:- pred nb_rb_node_value(+rb_node(_, _), -unknown).
:- pred nb_rb_set_node_value(+rb_node(_, _), +term).
:- roles(nb_rb_set_node_value(changed, _)).
