:- module(occurs, []).

:- pred sub_term(?unknown, ?term).
:- runs(sub_term(?, +) is multi).
:- runs(sub_term(--, ++) is multi).
:- runs(sub_term(?, ?)).
:- pred sub_var(?unknown, ?term).
:- runs(sub_var(@, @)).
:- pred contains_term(?unknown, ?term).
:- runs(contains_term(?, ?)).
:- pred contains_var(?term, ?term).
:- runs(contains_var(@, @)).
:- pred free_of_term(?term, ?term).
:- runs(free_of_term(@, @)).
:- pred free_of_var(?term, ?term).
:- runs(free_of_var(@, @)).
:- pred occurrences_of_term(?term, ?term, -nonneg).
:- runs(occurrences_of_term(@, @, --) is det).
:- pred occurrences_of_var(?term, ?term, -nonneg).
:- runs(occurrences_of_var(@, @, --) is det).
:- pred sub_term_shared_variables(?term, ?term, -list(unknown)).
:- runs(sub_term_shared_variables(?, ?, -) is det).

:- pure([
    sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
    occurrences_of_term/3, occurrences_of_var/3, sub_term_shared_variables/3
]).
