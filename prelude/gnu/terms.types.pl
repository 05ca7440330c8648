% Terms, atoms and global variables.

:- func [] -> atom.

:- type_test(is_list(list(unknown))).
:- runs(is_list(@) is semidet).
:- type_test(list(list(unknown))).
:- pred partial_list(?term).
:- pred list_or_partial_list(?term).

:- pred term_variables(+term, -list(unknown), ?list(unknown)).
:- runs(term_variables(?, ?, ?) is det).
:- pred term_hash(+term, ?integer>>nonneg).
:- runs(term_hash(@, ?) is det).
:- runs(term_hash(++, --) is det).
:- pred term_hash(+term, +integer, +integer, ?integer>>nonneg).
:- runs(term_hash(@, ++, ++, ?) is det).
:- pred term_ref(?unknown, ?integer).

:- pred setarg(+integer, +compound, +term).
:- roles(setarg(_, changed, _)).
:- runs(setarg(++, +, ?) is semidet).
:- pred setarg(+integer, +compound, +term, +boolean).
:- roles(setarg(_, changed, _, _)).

:- type binding_option --->
    numbervars ; namevars ; from(integer) ; next(integer) ; exclude(list).

:- pred bind_variables(?term, +list(binding_option)).
:- pred numbervars(?term).
:- pred numbervars(?term, +integer, -integer).
:- runs(numbervars(--, ++, --) is det).
:- pred name_singleton_vars(?term).
:- pred name_query_vars(+list, -list(unknown)).

% Atoms

:- type atom_or_number == atom \/ number.

:- type atom_property --->
    length(integer) ; hash(integer) ; prefix_op ; infix_op ; postfix_op ; needs_quotes ; needs_scan.

:- pred name(?atomic>>atom_or_number, ?list(integer)>>codes).
:- runs(name(++, --) is det).
:- runs(name(--, ++) is det).
:- pred number_atom(?number, ?atom).
:- pred lower_upper(?char, ?char).
:- pred new_atom(-atom).
:- pred new_atom(+atom, -atom).
:- pred current_atom(?atom).
:- runs(current_atom(++) is semidet).
:- runs(current_atom(--) is multi).
:- pred atom_property(?atom, ?atom_property).

% Global variables. A compound name is an element of an array.

:- pred g_assign(+callable, +term).
:- pred g_assignb(+callable, +term).
:- pred g_link(+callable, +term).
:- pred g_read(+callable, -unknown).
:- pred g_array_size(+callable, ?integer>>nonneg).
:- pred g_inc(+callable).
:- pred g_inc(+callable, -integer).
:- pred g_inc(+callable, -integer, -integer).
:- pred g_inco(+callable, -integer).
:- pred g_dec(+callable).
:- pred g_dec(+callable, -integer).
:- pred g_dec(+callable, -integer, -integer).
:- pred g_deco(+callable, -integer).
:- pred g_set_bit(+callable, +integer).
:- pred g_reset_bit(+callable, +integer).
:- pred g_test_set_bit(+callable, +integer).
:- pred g_test_reset_bit(+callable, +integer).

:- pure([is_list/1, term_variables/3, term_hash/2, term_hash/4, numbervars/3, name/2]).
