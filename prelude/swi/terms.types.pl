% Testing, comparing, building, sorting and changing terms; attributes and global variables.

:- type_test(string(string)).
:- type_test(is_list(list(unknown))).

:- pred blob(+term, -atom).
:- pred cyclic_term(+term).
:- pred is_most_general_term(+term).
:- pred nonground(+term, -unknown).

:- pred =@=(+T, +T).
:- pred \=@=(+T, +T).
:- pred ?=(+term, +term).
:- pred same_term(+T, +T).
:- pred unifiable(+term, +term, -list(compound(unknown = unknown))).

% [] and other reserved symbols can be names too.
:- pred arg(?integer>>positive_integer, +compound, -unknown).
:- pred functor(?term, ?atomic, ?integer>>nonneg, ?oneof([atom, compound, callable, atomic])).
:- pred compound_name_arity(?compound, ?atomic>>atom, ?integer>>nonneg).
:- pred compound_name_arguments(?compound, ?atomic>>atom, ?list(unknown)).

:- pred copy_term(+T, -T, -list(unknown)).
:- pred copy_term(+term, +term, -unknown, -unknown).
:- pred copy_term_nat(+T, -T).
:- pred copy_term_nat(+term, +term, -unknown, -unknown).
:- pred duplicate_term(+T, -T).
:- pred size_abstract_term(+integer, +term, -unknown).

:- pred term_variables(+term, -list(unknown), ?list(unknown)).
:- pred term_singletons(+term, -list(unknown)).
:- pred term_attvars(+term, -list(unknown)).

:- type numbervars_option --->
        functor_name(atom)
    ;   attvar(oneof([bind, skip, error]))
    ;   singletons(option_boolean).
:- extensible(numbervars_option/0).

:- pred numbervars(?term, +integer, -integer).
:- pred numbervars(?term, +integer, -integer, +options(numbervars_option)).
:- pred var_number(+term, -unknown).

:- pred term_hash(+term, ?integer>>nonneg).
:- pred term_hash(+term, +integer, +integer, ?integer>>nonneg).
:- pred variant_hash(+term, -atomic).
:- pred variant_sha1(+term, ?atomic>>atom).
:- pred fast_term_serialized(?unknown, ?any_text>>string).

% Lists

:- type sort_key_path == dict_key \/ list(dict_key).
:- type sort_comparison == oneof([@<, @=<, @>, @>=, <, =<, >, >=]).

:- pred length(?list(_), ?integer>>nonneg).
:- pred memberchk(-T, +list(T)).
:- pred msort(+list(T), -list(T)).
:- pred sort(+sort_key_path, +sort_comparison, +list(T), -list(T)).

% Changing a term in place

:- pred setarg(+integer, +compound, +term).
:- roles(setarg(_, changed, _)).
:- pred nb_setarg(+integer, +compound, +term).
:- roles(nb_setarg(_, changed, _)).
:- pred nb_linkarg(+integer, +compound, +term).
:- roles(nb_linkarg(_, changed, _)).

% Attributed variables, which may come to hold a term of any type

:- pred attvar(?term).
:- pred get_attr(?term, +atom, -unknown).
:- pred put_attr(?term, +atom, +term).
:- pred del_attr(?term, +atom).
:- pred get_attrs(?term, -unknown).
:- pred put_attrs(?term, +term).
:- pred del_attrs(?term).
:- pred freeze(?term, goal).
:- pred frozen(?term, -unknown).

% Global variables and flags

:- pred b_setval(+atom, +term).
:- pred b_getval(+atom, -unknown).
:- pred nb_setval(+atom, +term).
:- pred nb_linkval(+atom, +term).
:- pred nb_getval(+atom, -unknown).
:- pred nb_current(?atom, -unknown).
:- pred nb_delete(+atom).

:- type database_key == atom \/ integer \/ compound \/ blob.
:- type flag_update == evaluable \/ atom.

:- pred flag(+database_key, -unknown, +flag_update).
:- pred get_flag(+database_key, -unknown).
:- pred set_flag(+database_key, +atomic).
:- pred current_flag(?database_key).
