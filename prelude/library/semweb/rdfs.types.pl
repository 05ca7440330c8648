% A class or property is below itself whatever term it is, so few arguments can be narrowed.

:- module(rdfs, []).

:- pred rdfs_subclass_of(?unknown, ?unknown).
:- pred rdfs_subproperty_of(?unknown, ?unknown).
:- pred rdfs_individual_of(?unknown, ?unknown).
:- pred rdfs_class_property(+term, ?unknown).
:- runs(rdfs_individual_of(+, ?) is nondet).
:- runs(rdfs_individual_of(?, +) is nondet).

:- pred rdfs_label(?unknown, ?unknown).
:- pred rdfs_label(?unknown, ?unknown, ?unknown).
:- pred rdfs_ns_label(+term, -unknown).
:- pred rdfs_ns_label(+term, ?unknown, -unknown).
:- pred rdfs_find(+term, +term, ?list(term), +atom, -unknown).

:- pred rdfs_member(?unknown, ?callable).
:- pred rdfs_list_to_prolog_list(+callable, -list(unknown)).
:- pred rdfs_assert_list(+list(term), -callable).
:- pred rdfs_assert_list(+list(term), -callable, +callable).
:- runs(rdfs_member(?, ?) is nondet).
