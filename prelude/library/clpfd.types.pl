% Constraints over integers. A constrained variable is an integer that is not yet known, and an integer stands
% for itself as an expression, a domain or a truth value: those coercions are the subtypes below.

:- module(clpfd, []).

:- type fd_expr
    --->    ?(integer)
    ;       #(integer)
    ;       -(fd_expr)
    ;       fd_expr + fd_expr
    ;       fd_expr - fd_expr
    ;       fd_expr * fd_expr
    ;       fd_expr ^ fd_expr
    ;       fd_expr // fd_expr
    ;       fd_expr div fd_expr
    ;       fd_expr rdiv fd_expr
    ;       fd_expr mod fd_expr
    ;       fd_expr rem fd_expr
    ;       abs(fd_expr)
    ;       min(fd_expr, fd_expr)
    ;       max(fd_expr, fd_expr)
    ;       \(fd_expr)
    ;       fd_expr /\ fd_expr
    ;       fd_expr \/ fd_expr
    ;       fd_expr xor fd_expr
    ;       fd_expr << fd_expr
    ;       fd_expr >> fd_expr
    ;       msb(fd_expr)
    ;       lsb(fd_expr)
    ;       popcount(fd_expr).
:- subtype integer =< fd_expr.

:- type fd_lower == integer \/ oneof([inf]).
:- type fd_upper == integer \/ oneof([sup]).
:- type fd_bound == integer \/ oneof([inf, sup]).
:- type fd_values == integer \/ compound((integer, fd_values)).

:- type fd_domain
    --->    fd_lower..fd_upper
    ;       fd_domain \/ fd_domain
    ;       \(fd_domain)
    ;       {fd_values}.
:- subtype integer =< fd_domain.

:- type fd_set ---> empty ; from_to(fd_set_bound, fd_set_bound) ; split(integer, fd_set, fd_set).
:- type fd_set_bound == compound(n(integer)) \/ oneof([inf, sup]).

% What can be reified.
:- type fd_formula
    --->    ?(integer)
    ;       #(integer)
    ;       fd_expr #= fd_expr
    ;       fd_expr #\= fd_expr
    ;       fd_expr #< fd_expr
    ;       fd_expr #> fd_expr
    ;       fd_expr #=< fd_expr
    ;       fd_expr #>= fd_expr
    ;       integer in fd_domain
    ;       integer in_set fd_set
    ;       tuples_in(list(list(integer)), list(list(integer)))
    ;       finite_domain(integer)
    ;       #\(fd_formula)
    ;       fd_formula #/\ fd_formula
    ;       fd_formula #\/ fd_formula
    ;       fd_formula #\ fd_formula
    ;       fd_formula #==> fd_formula
    ;       fd_formula #<== fd_formula
    ;       fd_formula #<==> fd_formula.
:- subtype integer =< fd_formula.
:- type fd_truth == between(0, 1).

:- type fd_relation == oneof([#=, #\=, #<, #>, #=<, #>=]).

:- type labeling_option
    --->    leftmost ; ff ; ffc ; min ; max ; random_variable(term)
    ;       up ; down ; random_value(term)
    ;       step ; enum ; bisect
    ;       min(fd_expr) ; max(fd_expr)
    ;       upto_ground ; upto_in ; upto_in(integer).

% Arithmetic

:- pred #=(?fd_expr>>integer, ?fd_expr>>integer).
:- runs(#=(?, ?)).
:- pred #\=(?fd_expr>>integer, ?fd_expr>>integer).
:- runs(#\=(?, ?)).
:- pred #<(?fd_expr>>integer, ?fd_expr>>integer).
:- runs(#<(?, ?)).
:- pred #>(?fd_expr>>integer, ?fd_expr>>integer).
:- runs(#>(?, ?)).
:- pred #=<(?fd_expr>>integer, ?fd_expr>>integer).
:- runs(#=<(?, ?)).
:- pred #>=(?fd_expr>>integer, ?fd_expr>>integer).
:- runs(#>=(?, ?)).
:- pred sum(+list(integer), +fd_relation, ?fd_expr>>integer).
:- runs(sum([?], ?, ?)).
:- pred scalar_product(+list(integer), +list(integer), +fd_relation, ?fd_expr>>integer).
:- runs(scalar_product(++, [?], ?, ?)).
:- pred zcompare(?order, ?integer, ?integer).
:- runs(zcompare(?, ?, ?)).

% Membership and search

:- pred in(?integer, +fd_domain).
:- runs(in(?, ++)).
:- pred ins(+list(integer), +fd_domain).
:- runs(ins([?], ++)).
:- pred in_set(?integer, +fd_set).
:- roles(in_set(loose, loose)).
:- runs(in_set(?, ?)).
:- pred indomain(?integer).
:- runs(indomain(--)).
:- pred label(+list(integer)).
:- runs(label([?])).
:- pred labeling(+list(labeling_option), +list(integer)).
:- runs(labeling([?], [?])).

% Reification

:- pred #\(?fd_formula>>fd_truth).
:- runs(#\(?)).
:- pred #/\(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- roles(#/\(loose, loose)).
:- runs(#/\(?, ?)).
:- pred #\/(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- roles(#\/(loose, loose)).
:- runs(#\/(?, ?)).
:- pred #\(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- runs(#\(?, ?)).
:- pred #==>(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- roles(#==>(loose, loose)).
:- runs(#==>(?, ?)).
:- pred #<==(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- runs(#<==(?, ?)).
:- pred #<==>(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- runs(#<==>(?, ?)).

% Global constraints

:- type fd_task == compound(task(integer, integer, integer, integer, term)).
:- type fd_node == compound(source(term)) \/ compound(sink(term)).
:- type fd_arc == compound(arc(term, integer, term)) \/ compound(arc(term, integer, term, term)).
:- type cardinality_option ---> consistency(atom) ; cost(fd_expr, list(list(integer))).
:- extensible(cardinality_option/0).

:- pred all_different(+list(integer)).
:- runs(all_different([?])).
:- pred all_distinct(+list(integer)).
:- runs(all_distinct([?])).
:- pred chain(+list(integer), +oneof([#=, #<, #>, #=<, #>=])).
:- runs(chain([?], ++)).
:- pred circuit(+list(integer)).
:- runs(circuit([?])).
:- pred element(?positive_integer, +list(integer), ?integer).
:- runs(element(?, [?], ?)).
:- pred lex_chain(+list(list(integer))).
:- runs(lex_chain([?])).
:- pred tuples_in(+list(list(integer)), +list(list(integer))).
:- runs(tuples_in([?], ++)).
:- pred serialized(+list(integer), +list(integer)).
:- pred global_cardinality(+list(integer), +list(pair(integer, integer))).
:- runs(global_cardinality([?], [?])).
:- pred global_cardinality(+list(integer), +list(pair(integer, integer)), +list(cardinality_option)).
:- roles(global_cardinality(_, _, loose)).
:- runs(global_cardinality([?], [?], ?)).
:- pred cumulative(+list(fd_task)).
:- runs(cumulative([?])).
:- pred cumulative(+list(fd_task), +list(compound(limit(integer)))).
:- pred disjoint2(+list(compound)).
:- roles(disjoint2(loose)).
:- runs(disjoint2([?])).
:- pred automaton(+list(integer), +list(fd_node), +list(fd_arc)).
:- pred automaton(?list(term), ?term, +list(integer), +list(fd_node), +list(fd_arc), +list(term), +list(fd_expr), ?list(fd_expr)).

:- pred transpose(+list(list(T)), -list(list(T))).
:- pred transpose(-list(list(T)), +list(list(T))).
:- runs(transpose([?], -)).
:- runs(transpose(+, ?)).

% Reflection

:- pred fd_var(?term).
:- runs(fd_var(@) is semidet).
:- pred fd_inf(?integer, -fd_lower).
:- runs(fd_inf(@, --) is det).
:- pred fd_sup(?integer, -fd_upper).
:- runs(fd_sup(@, --) is det).
:- pred fd_size(?integer, -fd_upper).
:- runs(fd_size(@, --) is det).
:- pred fd_dom(?integer, -fd_domain).
:- runs(fd_dom(@, --) is det).
:- pred fd_degree(?integer, -nonneg).
:- runs(fd_degree(@, --) is det).
:- pred fd_set(?integer, -fd_set).
:- runs(fd_set(@, --) is det).

% Domains as values

:- type_test(is_fdset(fd_set)).
:- pred empty_fdset(-fd_set).
:- pred empty_interval(+fd_bound, +fd_bound).
:- pred fdset_parts(?fd_set, ?fd_lower, ?fd_upper, ?fd_set).
:- pred fdset_interval(?fd_set, ?fd_lower, ?fd_upper).
:- pred fdset_singleton(?fd_set, ?integer).
:- pred fdset_min(+fd_set, -fd_lower).
:- pred fdset_max(+fd_set, -fd_upper).
:- pred fdset_size(+fd_set, -fd_upper).
:- pred fdset_member(?integer, +fd_set).
:- pred list_to_fdset(+list(integer), -fd_set).
:- roles(list_to_fdset(loose, _)).
:- runs(list_to_fdset(++, --) is det).
:- runs(list_to_fdset(?, ?)).
:- pred fdset_to_list(+fd_set, -list(integer)).
:- pred range_to_fdset(+fd_domain, -fd_set).
:- runs(range_to_fdset(++, --)).
:- pred fdset_to_range(+fd_set, -fd_domain).
:- pred fdset_add_element(+fd_set, +integer, -fd_set).
:- pred fdset_del_element(+fd_set, +integer, -fd_set).
:- pred fdset_eq(+fd_set, +fd_set).
:- pred fdset_subset(+fd_set, +fd_set).
:- pred fdset_disjoint(+fd_set, +fd_set).
:- pred fdset_intersect(+fd_set, +fd_set).
:- pred fdset_intersection(+fd_set, +fd_set, -fd_set).
:- pred fdset_subtract(+fd_set, +fd_set, -fd_set).
:- pred fdset_union(+fd_set, +fd_set, -fd_set).
:- pred fdset_union(+list(fd_set), -fd_set).
:- pred fdset_complement(+fd_set, -fd_set).

:- pure([
    (#=)/2, (#\=)/2, (#<)/2, (#>)/2, (#=<)/2, (#>=)/2, sum/3, scalar_product/4, zcompare/3, (in)/2,
    (ins)/2, (in_set)/2, indomain/1, label/1, labeling/2, (#\)/1, (#/\)/2, (#\/)/2, (#\)/2,
    (#==>)/2, (#<==)/2, (#<==>)/2, all_different/1, all_distinct/1, chain/2, circuit/1, element/3,
    lex_chain/1, tuples_in/2, global_cardinality/2, global_cardinality/3, cumulative/1, disjoint2/1,
    transpose/2, list_to_fdset/2, range_to_fdset/2
]).
