% Undocumented built-ins that libraries call often. They may change in any release, so these
% say little.

:- pred '$skip_list'(?integer>>nonneg, +term, -unknown).
:- pred '$member'(-T, +list(T)).
:- pred '$pi_head'(?unknown, ?unknown).

:- pred '$notrace'(goal).
:- control('$notrace'(G), G).
:- pred '$suspend'(?term, +atom, +term).

% Errors

:- pred '$type_error'(+term, +term).
:- raises('$type_error'/2).
:- pred '$domain_error'(+term, +term).
:- raises('$domain_error'/2).
:- pred '$existence_error'(+term, +term).
:- raises('$existence_error'/2).
:- pred '$permission_error'(+term, +term, +term).
:- raises('$permission_error'/3).
:- pred '$instantiation_error'(+term).
:- raises('$instantiation_error'/1).

% Loading

:- pred '$current_source_module'(-atom).
:- pred '$set_source_module'(+atom).
:- pred '$set_source_module'(-atom, +atom).
:- pred '$current_typein_module'(-atom).
:- pred '$set_typein_module'(+atom).
:- pred '$push_input_context'(+atom).
:- pred '$pop_input_context'.
:- pred '$style_check'(-integer, +integer).
:- pred '$add_directive_wic'(+term).
:- pred '$time_source_file'(?atom, -unknown, -atom).
:- pred '$find_library'(?atom, ?atom, ?integer, -atom, -atom).
:- pred '$cmd_option_val'(+atom, -unknown).
:- pred '$rc_handle'(-unknown).
:- pred '$my_file'(?term).

% Predicates and clauses

:- pred '$get_predicate_attribute'(+callable, +atom, -unknown).
:- roles('$get_predicate_attribute'(probed, _, _)).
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
