% A set changes in place, so nothing is known of its elements.

:- module(nb_set, []).

:- type nb_set.
:- subtype nb_set =< compound.

:- pred empty_nb_set(?nb_set).
:- pred add_nb_set(?term, +nb_set).
:- pred add_nb_set(?term, +nb_set, ?boolean).
:- pred gen_nb_set(+nb_set, ?unknown).
:- pred size_nb_set(+nb_set, -nonneg).
:- pred nb_set_to_list(+nb_set, -list(unknown)).
