% Undocumented built-ins that libraries call often. They may change in any release, so these
% say little.

:- pred '$skip_list'(?integer>>nonneg, +term, -unknown).
:- runs('$skip_list'(--, ?, ?) is det).
:- pred '$member'(-T, +list(T)).
:- runs('$member'(?, ?)).
:- pred '$pi_head'(?unknown, ?unknown).

:- pred '$notrace'(goal).
:- control('$notrace'(G), once(G)).
:- runs('$notrace'(?) is det).
:- pred '$suspend'(?term, +atom, +term).

% Errors

:- pred '$type_error'(+term, +term).
:- raises('$type_error'/2).
:- runs('$type_error'(@, @)).
:- pred '$domain_error'(+term, +term).
:- raises('$domain_error'/2).
:- runs('$domain_error'(@, @)).
:- pred '$existence_error'(+term, +term).
:- raises('$existence_error'/2).
:- runs('$existence_error'(@, @)).
:- pred '$permission_error'(+term, +term, +term).
:- raises('$permission_error'/3).
:- runs('$permission_error'(@, @, @)).
:- pred '$instantiation_error'(+term).
:- raises('$instantiation_error'/1).
:- runs('$instantiation_error'(@)).

% Loading

:- pred '$current_source_module'(-atom).
:- runs('$current_source_module'(--) is det).
:- pred '$set_source_module'(+atom).
:- runs('$set_source_module'(++) is det).
:- pred '$set_source_module'(-atom, +atom).
:- runs('$set_source_module'(--, --) is det).
:- pred '$current_typein_module'(-atom).
:- runs('$current_typein_module'(--) is det).
:- pred '$set_typein_module'(+atom).
:- runs('$set_typein_module'(++) is det).
:- pred '$push_input_context'(+atom).
:- runs('$push_input_context'(++) is det).
:- pred '$pop_input_context'.
:- pred '$style_check'(-integer, +integer).
:- runs('$style_check'(--, --) is det).
:- pred '$add_directive_wic'(+term).
:- pred '$time_source_file'(?atom, -unknown, -atom).
:- pred '$find_library'(?atom, ?atom, ?integer, -atom, -atom).
:- pred '$cmd_option_val'(+atom, -unknown).
:- pred '$rc_handle'(-unknown).
:- pred '$my_file'(?term).

% Predicates and clauses

:- pred '$get_predicate_attribute'(+callable, +atom, -unknown).
:- roles('$get_predicate_attribute'(probed, _, _)).
:- runs('$get_predicate_attribute'(@, ++, ?) is semidet).
:- pred '$set_predicate_attribute'(+callable, +atom, +term).
:- pred '$c_current_predicate'(?atom, ?callable).
:- roles('$c_current_predicate'(_, probed)).
:- pred '$define_predicate'(+callable).
:- pred '$find_predicate'(+term, -list(unknown)).
:- pred '$closure_predicate'(+term, -unknown).
:- pred '$xr_member'(+database_ref, ?unknown).
:- pred '$fetch_vm'(+term, +integer, -integer, -unknown).
:- pred '$break_pc'(+database_ref, ?integer, -integer).
:- pred '$cov_data'(?unknown, -integer, -integer).
:- pred '$clause_term_position'(+database_ref, +integer, -unknown).

% Tabling

:- pred '$tbl_variant_table'(-unknown).
:- pred '$tbl_table_status'(+term, -unknown, -unknown, -unknown).
:- pred '$tbl_answer'(+term, ?unknown, -unknown).
:- pred '$tbl_trienode'(-unknown).
:- pred '$tbl_implementation'(+callable, -unknown).
:- pred '$idg_edge'(?unknown, ?atom, ?unknown).

:- pure(['$skip_list'/3, '$member'/2]).
