% Testing, comparing, building, sorting and changing terms; attributes and global variables.

:- type_test(string(string)).
:- runs(string(@) is semidet).
:- type_test(is_list(list(unknown))).
:- runs(is_list(@) is semidet).

:- pred blob(+term, -atom).
:- runs(blob(@, --) is semidet).
:- pred cyclic_term(+term).
:- runs(cyclic_term(@) is semidet).
:- pred is_most_general_term(+term).
:- runs(is_most_general_term(@) is semidet).
:- pred nonground(+term, -unknown).
:- runs(nonground(?, ?)).

:- pred =@=(+T, +T).
:- runs(=@=(@, @) is semidet).
:- pred \=@=(+T, +T).
:- runs(\=@=(@, @) is semidet).
:- pred ?=(+term, +term).
:- runs(?=(@, @) is semidet).
:- pred same_term(+T, +T).
:- runs(same_term(@, @) is semidet).
:- pred unifiable(+term, +term, -list(compound(unknown = unknown))).
:- runs(unifiable(?, ?, -)).

% [] and other reserved symbols can be names too.
:- pred arg(?integer>>positive_integer, +compound, -unknown).
:- runs(arg(++, +, ?) is semidet).
:- runs(arg(--, +, ?) is nondet).
:- runs(arg(--, ++, --) is nondet).
:- pred functor(?term, ?atomic, ?integer>>nonneg, ?oneof([atom, compound, callable, atomic])).
:- runs(functor(@+, --, --, ?) is det).
:- runs(functor(-, ++, ++, ?)).
:- pred compound_name_arity(?compound, ?atomic>>atom, ?integer>>nonneg).
:- runs(compound_name_arity(@+, --, --) is det).
:- runs(compound_name_arity(-, ++, ++) is det).
:- pred compound_name_arguments(?compound, ?atomic>>atom, ?list(unknown)).
:- runs(compound_name_arguments(+, --, -) is det).
:- runs(compound_name_arguments(-, ++, [?]) is det).
:- runs(compound_name_arguments(++, --, --) is det).
:- runs(compound_name_arguments(--, ++, ++) is det).

:- pred copy_term(+T, -T, -list(unknown)).
:- runs(copy_term(@, ?, -) is det).
:- pred copy_term(+term, +term, -unknown, -unknown).
:- runs(copy_term(?, ?, ?, ?) is det).
:- pred copy_term_nat(+T, -T).
:- runs(copy_term_nat(@, ?) is det).
:- runs(copy_term_nat(@+, -) is det).
:- runs(copy_term_nat(++, --) is det).
:- pred copy_term_nat(+term, +term, -unknown, -unknown).
:- runs(copy_term_nat(?, ?, ?, ?) is det).
:- pred duplicate_term(+T, -T).
:- runs(duplicate_term(@, ?) is det).
:- runs(duplicate_term(@+, -) is det).
:- runs(duplicate_term(++, --) is det).
:- pred size_abstract_term(+integer, +term, -unknown).
:- runs(size_abstract_term(++, ?, ?) is det).

:- pred term_variables(+term, -list(unknown), ?list(unknown)).
:- roles(term_variables(_, loose, loose)).
:- runs(term_variables(?, ?, ?) is det).
:- pred term_singletons(+term, -list(unknown)).
:- runs(term_singletons(?, -) is det).
:- pred term_attvars(+term, -list(unknown)).
:- runs(term_attvars(?, -) is det).

:- type numbervars_option --->
        functor_name(atom)
    ;   attvar(oneof([bind, skip, error]))
    ;   singletons(option_boolean).
:- extensible(numbervars_option/0).

:- pred numbervars(?term, +integer, -integer).
:- runs(numbervars(--, ++, --) is det).
:- pred numbervars(?term, +integer, -integer, +options(numbervars_option)).
:- runs(numbervars(?, ++, --, @+)).
:- pred var_number(+term, -unknown).
:- runs(var_number(?, ?)).

:- pred term_hash(+term, ?integer).
:- roles(term_hash(_, loose)).
:- runs(term_hash(@, ?) is det).
:- runs(term_hash(++, --) is det).
:- pred term_hash(+term, +integer, +integer, ?integer>>nonneg).
:- roles(term_hash(_, _, _, loose)).
:- runs(term_hash(@, ++, ++, ?) is det).
:- pred variant_hash(+term, -atomic).
:- runs(variant_hash(@, --) is det).
:- pred variant_sha1(+term, ?atomic>>atom).
:- runs(variant_sha1(@, --) is det).
:- pred fast_term_serialized(?unknown, ?any_text>>string).
:- runs(fast_term_serialized(?, --) is det).

% Lists

:- type sort_key_path == dict_key \/ list(dict_key).
:- type sort_comparison == oneof([@<, @=<, @>, @>=, <, =<, >, >=]).

:- pred length(?list(_), ?integer>>nonneg).
:- runs(length([@], --) is det).
:- runs(length(-, ++) is det).
:- runs(length(-, --) is multi).
:- pred memberchk(-T, +list(T)).
:- runs(memberchk(?, [?]) is semidet).
:- runs(memberchk(--, ++) is semidet).
:- runs(memberchk(?, -) is det).
:- pred msort(+list(T), -list(T)).
:- runs(msort([?], -) is det).
:- runs(msort(++, --) is det).
:- pred sort(+sort_key_path, +sort_comparison, +list(T), -list(T)).
:- runs(sort(++, ++, [?], -) is det).
:- runs(sort(++, ++, ++, --) is det).

% Changing a term in place

:- pred setarg(+integer, +compound, +term).
:- roles(setarg(_, changed, _)).
:- runs(setarg(++, +, ?)).
:- pred nb_setarg(+integer, +compound, +term).
:- roles(nb_setarg(_, changed, _)).
:- runs(nb_setarg(++, +, ?)).
:- pred nb_linkarg(+integer, +compound, +term).
:- roles(nb_linkarg(_, changed, _)).
:- runs(nb_linkarg(++, +, ?)).

% Attributed variables, which may come to hold a term of any type

:- pred attvar(?term).
:- runs(attvar(@) is semidet).
:- pred get_attr(?term, +atom, -unknown).
:- runs(get_attr(?, @, ?)).
:- pred put_attr(?term, +atom, +term).
:- runs(put_attr(?, ++, ?) is det).
:- pred del_attr(?term, +atom).
:- runs(del_attr(?, ++) is det).
:- pred get_attrs(?term, -unknown).
:- runs(get_attrs(?, ?)).
:- pred put_attrs(?term, +term).
:- runs(put_attrs(?, ?) is det).
:- pred del_attrs(?term).
:- runs(del_attrs(?) is det).
:- pred freeze(?term, goal).
:- runs(freeze(?, ?)).
:- pred frozen(?term, -unknown).
:- runs(frozen(?, -) is det).

% Global variables and flags

:- pred b_setval(+atom, +term).
:- runs(b_setval(++, ?) is det).
:- pred b_getval(+atom, -unknown).
:- runs(b_getval(++, ?) is det).
:- pred nb_setval(+atom, +term).
:- runs(nb_setval(++, @) is det).
:- pred nb_linkval(+atom, +term).
:- runs(nb_linkval(++, ?) is det).
:- pred nb_getval(+atom, -unknown).
:- runs(nb_getval(++, ?) is det).
:- pred nb_current(?atom, -unknown).
:- runs(nb_current(++, ?) is semidet).
:- runs(nb_current(--, ?) is nondet).
:- pred nb_delete(+atom).
:- runs(nb_delete(++) is det).

:- type database_key == atom \/ integer \/ compound \/ blob.
:- type flag_update == evaluable \/ atom.

:- pred flag(+database_key, -unknown, +flag_update).
:- runs(flag(@+, --, --) is det).
:- pred get_flag(+database_key, -unknown).
:- runs(get_flag(@+, --) is det).
:- pred set_flag(+database_key, +atomic).
:- runs(set_flag(@+, ++) is det).
:- pred current_flag(?database_key).
:- runs(current_flag(-)).

:- pure([
    string/1, is_list/1, blob/2, cyclic_term/1, is_most_general_term/1, nonground/2, (=@=)/2,
    (\=@=)/2, (?=)/2, same_term/2, unifiable/3, arg/3, functor/4, compound_name_arity/3,
    compound_name_arguments/3, copy_term/3, copy_term/4, copy_term_nat/2, copy_term_nat/4,
    duplicate_term/2, size_abstract_term/3, term_variables/3, term_singletons/2, term_attvars/2,
    numbervars/3, numbervars/4, var_number/2, term_hash/2, term_hash/4, variant_hash/2,
    variant_sha1/2, fast_term_serialized/2, length/2, memberchk/2, msort/2, sort/4
]).
