% Constraints over integers. A constrained variable is an integer that is not yet known, and an integer stands
% for itself as an expression, a domain or a truth value: those coercions are the subtypes below.
% The language differs a little from library(clpfd)'s, so the types are not shared.

:- module(clpz, []).

:- type fd_expr
    --->    #(integer)
    ;       ?(integer)
    ;       -(fd_expr)
    ;       fd_expr + fd_expr
    ;       fd_expr - fd_expr
    ;       fd_expr * fd_expr
    ;       fd_expr / fd_expr
    ;       fd_expr // fd_expr
    ;       fd_expr ^ fd_expr
    ;       fd_expr div fd_expr
    ;       fd_expr mod fd_expr
    ;       fd_expr rem fd_expr
    ;       abs(fd_expr)
    ;       sign(fd_expr)
    ;       min(fd_expr, fd_expr)
    ;       max(fd_expr, fd_expr)
    ;       \(fd_expr)
    ;       fd_expr /\ fd_expr
    ;       fd_expr \/ fd_expr
    ;       xor(fd_expr, fd_expr)
    ;       fd_expr << fd_expr
    ;       fd_expr >> fd_expr
    ;       msb(fd_expr)
    ;       lsb(fd_expr)
    ;       popcount(fd_expr).
:- subtype integer =< fd_expr.

:- type fd_lower == integer \/ oneof([inf]).
:- type fd_upper == integer \/ oneof([sup]).
:- type fd_values == integer \/ compound((integer, fd_values)).

:- type fd_domain
    --->    fd_lower..fd_upper
    ;       fd_domain \/ fd_domain
    ;       \(fd_domain)
    ;       {fd_values}.
:- subtype integer =< fd_domain.

% What can be reified.
:- type fd_formula
    --->    #(integer)
    ;       ?(integer)
    ;       fd_expr #= fd_expr
    ;       fd_expr #\= fd_expr
    ;       fd_expr #< fd_expr
    ;       fd_expr #> fd_expr
    ;       fd_expr #=< fd_expr
    ;       fd_expr #>= fd_expr
    ;       integer in fd_domain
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
    --->    leftmost ; ff ; ffc ; min ; max
    ;       up ; down
    ;       step ; enum ; bisect
    ;       min(fd_expr) ; max(fd_expr)
    ;       upto_ground ; upto_in ; upto_in(integer).

% Arithmetic

:- pred #=(?fd_expr>>integer, ?fd_expr>>integer).
:- pred #\=(?fd_expr>>integer, ?fd_expr>>integer).
:- pred #<(?fd_expr>>integer, ?fd_expr>>integer).
:- pred #>(?fd_expr>>integer, ?fd_expr>>integer).
:- pred #=<(?fd_expr>>integer, ?fd_expr>>integer).
:- pred #>=(?fd_expr>>integer, ?fd_expr>>integer).
:- pred zcompare(?order, ?integer, ?integer).

:- pred sum(+list(integer), +fd_relation, ?fd_expr>>integer).
:- runs(sum([?], ?, ?)).
:- pred scalar_product(+list(integer), +list(integer), +fd_relation, ?fd_expr>>integer).
:- runs(scalar_product(++, [?], ?, ?)).

% Membership and search

:- pred in(?integer, +fd_domain).
:- runs(in(?, ++)).
:- pred ins(+list(integer), +fd_domain).
:- runs(ins([?], ++)).
:- pred indomain(?integer).
:- runs(indomain(--)).
:- pred label(+list(integer)).
:- runs(label([?])).
:- pred labeling(+list(labeling_option), +list(integer)).
:- runs(labeling([?], [?])).

% Reification, and truth values for library(reif)

:- pred #\(?fd_formula>>fd_truth).
:- pred #/\(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- pred #\/(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- pred #\(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- pred #==>(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- pred #<==(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).
:- pred #<==>(?fd_formula>>fd_truth, ?fd_formula>>fd_truth).

:- pred #=(?fd_expr>>integer, ?fd_expr>>integer, ?boolean).
:- pred #<(?fd_expr>>integer, ?fd_expr>>integer, ?boolean).
:- pred clpz_t(?fd_formula>>fd_truth, ?boolean).
:- runs(#=(?, ?, --)).
:- runs(#<(?, ?, --)).
:- runs(clpz_t(?, --)).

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
:- pred nvalue(?integer, +list(integer)).
:- runs(nvalue(?, [?])).
:- pred circuit(+list(integer)).
:- runs(circuit([?])).
:- pred element(?positive_integer, +list(integer), ?integer).
:- runs(element(?, [?], ?)).

% The relation comes first, which it does not in library(clpfd).
:- pred chain(+oneof([#=, #<, #>, #=<, #>=]), +list(integer)).
:- runs(chain(++, [?])).
:- pred lex_chain(+list(list(integer))).
:- runs(lex_chain([?])).
:- pred tuples_in(+list(list(integer)), +list(list(integer))).
:- runs(tuples_in([?], ++)).

:- pred global_cardinality(+list(integer), +list(pair(integer, integer))).
:- runs(global_cardinality([?], [?])).
:- pred global_cardinality(+list(integer), +list(pair(integer, integer)), +list(cardinality_option)).
:- pred serialized(+list(integer), +list(integer)).
:- pred cumulative(+list(fd_task)).
:- runs(cumulative([?])).
:- pred cumulative(+list(fd_task), +list(compound(limit(integer)))).
:- pred disjoint2(+list(compound)).
:- runs(disjoint2([?])).
:- pred automaton(+list(integer), +list(fd_node), +list(fd_arc)).
:- pred automaton(?list(term), ?term, +list(integer), +list(fd_node), +list(fd_arc), +list(term), +list(fd_expr), ?list(fd_expr)).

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

:- pure([
    (#=)/2, (#\=)/2, (#<)/2, (#>)/2, (#=<)/2, (#>=)/2, sum/3, scalar_product/4, zcompare/3, (in)/2,
    (ins)/2, indomain/1, label/1, labeling/2, (#\)/1, (#/\)/2, (#\/)/2, (#\)/2, (#==>)/2, (#<==)/2,
    (#<==>)/2, (#=)/3, (#<)/3, clpz_t/2, all_different/1, all_distinct/1, nvalue/2, chain/2,
    circuit/1, element/3, lex_chain/1, tuples_in/2, global_cardinality/2, cumulative/1
]).
