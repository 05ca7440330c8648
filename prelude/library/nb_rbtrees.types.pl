% These trees change in place, so nothing is known of what is read from them.

:- module(nb_rbtrees, []).
:- use_module(library(rbtrees)).

:- pred nb_rb_insert(+rbtree(_, _), +term, +term).
:- roles(nb_rb_insert(changed, _, _)).
:- runs(nb_rb_insert(?, @, @) is det).
:- pred nb_rb_get_node(+rbtree(_, _), +term, -rb_node(unknown, unknown)).
:- roles(nb_rb_get_node(changed, _, _)).
:- runs(nb_rb_get_node(?, ?, -) is semidet).
:- pred nb_rb_node_value(+rb_node(_, _), -unknown).
:- runs(nb_rb_node_value(+, ?) is det).
:- pred nb_rb_set_node_value(+rb_node(_, _), +term).
:- roles(nb_rb_set_node_value(changed, _)).
:- runs(nb_rb_set_node_value(+, @) is det).
