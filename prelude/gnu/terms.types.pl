% Terms, atoms and global variables.

:- func [] -> atom.

:- type_test(is_list(list(unknown))).
:- runs(is_list(@) is semidet).
:- type_test(list(list(unknown))).
:- runs(list(@) is semidet).
:- pred partial_list(?term).
:- runs(partial_list(@) is semidet).
:- pred list_or_partial_list(?term).
:- runs(list_or_partial_list(@) is semidet).

:- pred term_variables(+term, -list(unknown), ?list(unknown)).
:- roles(term_variables(_, loose, loose)).
:- runs(term_variables(?, ?, ?) is det).
:- pred term_hash(+term, ?integer>>nonneg).
:- roles(term_hash(_, loose)).
:- runs(term_hash(@, ?) is det).
:- runs(term_hash(++, --) is det).
:- pred term_hash(+term, +integer, +integer, ?integer>>nonneg).
:- roles(term_hash(_, _, _, loose)).
:- runs(term_hash(@, ++, ++, ?) is det).
:- pred term_ref(?unknown, ?integer).

:- pred setarg(+integer, +compound, +term).
:- roles(setarg(_, changed, _)).
:- runs(setarg(++, +, ?)).
:- pred setarg(+integer, +compound, +term, +boolean).
:- roles(setarg(_, changed, _, _)).
:- runs(setarg(++, +, ?, ++)).

:- type binding_option --->
    numbervars ; namevars ; from(integer) ; next(integer) ; exclude(list).

:- pred bind_variables(?term, +list(binding_option)).
:- runs(bind_variables(?, +)).
:- pred numbervars(?term).
:- runs(numbervars(--) is det).
:- pred numbervars(?term, +integer, -integer).
:- runs(numbervars(--, ++, --) is det).
:- pred name_singleton_vars(?term).
:- runs(name_singleton_vars(?) is det).
:- pred name_query_vars(+list, -list(unknown)).

% Atoms

:- type atom_or_number == atom \/ number.

:- type atom_property --->
    length(integer) ; hash(integer) ; prefix_op ; infix_op ; postfix_op ; needs_quotes ; needs_scan.

:- pred name(?atomic>>atom_or_number, ?list(integer)>>codes).
:- runs(name(++, --) is det).
:- runs(name(--, ++) is det).
:- pred number_atom(?number, ?atom).
:- runs(number_atom(++, --) is det).
:- runs(number_atom(--, ++) is det).
:- pred lower_upper(?char, ?char).
:- runs(lower_upper(++, --) is det).
:- runs(lower_upper(--, ++) is det).
:- pred new_atom(-atom).
:- runs(new_atom(--) is det).
:- pred new_atom(+atom, -atom).
:- runs(new_atom(++, --) is det).
:- pred current_atom(?atom).
:- runs(current_atom(++) is semidet).
:- runs(current_atom(--) is multi).
:- pred atom_property(?atom, ?atom_property).
:- runs(atom_property(--, --)).

% Global variables. A compound name is an element of an array.

:- pred g_assign(+callable, +term).
:- runs(g_assign(@+, @) is det).
:- pred g_assignb(+callable, +term).
:- runs(g_assignb(@+, @) is det).
:- pred g_link(+callable, +term).
:- runs(g_link(@+, ?) is det).
:- pred g_read(+callable, -unknown).
:- runs(g_read(@+, ?) is det).
:- pred g_array_size(+callable, ?integer>>nonneg).
:- runs(g_array_size(@+, --)).
:- pred g_inc(+callable).
:- runs(g_inc(@+) is det).
:- pred g_inc(+callable, -integer).
:- runs(g_inc(@+, --) is det).
:- pred g_inc(+callable, -integer, -integer).
:- runs(g_inc(@+, --, --) is det).
:- pred g_inco(+callable, -integer).
:- runs(g_inco(@+, --) is det).
:- pred g_dec(+callable).
:- runs(g_dec(@+) is det).
:- pred g_dec(+callable, -integer).
:- runs(g_dec(@+, --) is det).
:- pred g_dec(+callable, -integer, -integer).
:- runs(g_dec(@+, --, --) is det).
:- pred g_deco(+callable, -integer).
:- runs(g_deco(@+, --) is det).
:- pred g_set_bit(+callable, +integer).
:- runs(g_set_bit(@+, ++) is det).
:- pred g_reset_bit(+callable, +integer).
:- runs(g_reset_bit(@+, ++) is det).
:- pred g_test_set_bit(+callable, +integer).
:- runs(g_test_set_bit(@+, ++) is semidet).
:- pred g_test_reset_bit(+callable, +integer).
:- runs(g_test_reset_bit(@+, ++) is semidet).

:- pure([
    is_list/1, list/1, partial_list/1, list_or_partial_list/1, term_variables/3, term_hash/2,
    term_hash/4, bind_variables/2, numbervars/1, numbervars/3, name/2, number_atom/2, lower_upper/2
]).
