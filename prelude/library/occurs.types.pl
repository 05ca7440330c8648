:- module(occurs, []).

:- pred sub_term(?unknown, ?term).
:- pred sub_var(?unknown, ?term).
:- pred contains_term(?unknown, ?term).
:- pred contains_var(?term, ?term).
:- pred free_of_term(?term, ?term).
:- pred free_of_var(?term, ?term).
:- pred occurrences_of_term(?term, ?term, -nonneg).
:- pred occurrences_of_var(?term, ?term, -nonneg).
:- pred sub_term_shared_variables(?term, ?term, -list(unknown)).
