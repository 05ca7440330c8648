% A set changes in place, so nothing is known of its elements.

:- module(nb_set, []).

:- type nb_set.
:- subtype nb_set =< compound.

:- pred empty_nb_set(?nb_set).
:- runs(empty_nb_set(-)).
:- pred add_nb_set(?term, +nb_set).
:- runs(add_nb_set(?, +) is det).
:- pred add_nb_set(?term, +nb_set, ?boolean).
:- runs(add_nb_set(?, +, ?)).
:- pred gen_nb_set(+nb_set, ?unknown).
:- runs(gen_nb_set(+, ?) is nondet).
:- pred size_nb_set(+nb_set, -nonneg).
:- runs(size_nb_set(+, ?) is det).
:- runs(size_nb_set(-, ?)).
:- pred nb_set_to_list(+nb_set, -list(unknown)).
:- runs(nb_set_to_list(+, -) is det).
