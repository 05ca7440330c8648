% Finite domains. A domain variable has the type of its values, integer, and the coercions
% are subtypes: an integer is an expression, and stands for a truth value in a formula.

:- type fd_expr --->
        +(fd_expr)
    ;   -(fd_expr)
    ;   fd_expr + fd_expr
    ;   fd_expr - fd_expr
    ;   fd_expr * fd_expr
    ;   fd_expr / fd_expr
    ;   fd_expr // fd_expr
    ;   fd_expr ** fd_expr
    ;   rem(fd_expr, fd_expr)
    ;   min(fd_expr, fd_expr)
    ;   max(fd_expr, fd_expr)
    ;   dist(fd_expr, fd_expr)
    ;   quot_rem(fd_expr, fd_expr, fd_expr).

:- type fd_formula --->
        #\(fd_formula)
    ;   #<=>(fd_formula, fd_formula)
    ;   #\<=>(fd_formula, fd_formula)
    ;   ##(fd_formula, fd_formula)
    ;   #==>(fd_formula, fd_formula)
    ;   #\==>(fd_formula, fd_formula)
    ;   #/\(fd_formula, fd_formula)
    ;   #\/\(fd_formula, fd_formula)
    ;   #\/(fd_formula, fd_formula)
    ;   #\\/(fd_formula, fd_formula)
    ;   #=(fd_expr, fd_expr)
    ;   #\=(fd_expr, fd_expr)
    ;   #<(fd_expr, fd_expr)
    ;   #=<(fd_expr, fd_expr)
    ;   #>(fd_expr, fd_expr)
    ;   #>=(fd_expr, fd_expr)
    ;   #=#(fd_expr, fd_expr)
    ;   #\=#(fd_expr, fd_expr)
    ;   #<#(fd_expr, fd_expr)
    ;   #=<#(fd_expr, fd_expr)
    ;   #>#(fd_expr, fd_expr)
    ;   #>=#(fd_expr, fd_expr).

:- subtype integer =< fd_expr.
:- subtype integer =< fd_formula.

% Arithmetic, on bounds and then on whole domains

:- pred #=(?fd_expr, ?fd_expr).
:- runs(#=(?, ?)).
:- pred #\=(?fd_expr, ?fd_expr).
:- runs(#\=(?, ?)).
:- pred #<(?fd_expr, ?fd_expr).
:- runs(#<(?, ?)).
:- pred #=<(?fd_expr, ?fd_expr).
:- runs(#=<(?, ?)).
:- pred #>(?fd_expr, ?fd_expr).
:- runs(#>(?, ?)).
:- pred #>=(?fd_expr, ?fd_expr).
:- runs(#>=(?, ?)).

:- pred #=#(?fd_expr, ?fd_expr).
:- runs(#=#(?, ?)).
:- pred #\=#(?fd_expr, ?fd_expr).
:- runs(#\=#(?, ?)).
:- pred #<#(?fd_expr, ?fd_expr).
:- runs(#<#(?, ?)).
:- pred #=<#(?fd_expr, ?fd_expr).
:- runs(#=<#(?, ?)).
:- pred #>#(?fd_expr, ?fd_expr).
:- runs(#>#(?, ?)).
:- pred #>=#(?fd_expr, ?fd_expr).
:- runs(#>=#(?, ?)).

:- pred fd_prime(?integer).
:- runs(fd_prime(?)).
:- pred fd_not_prime(?integer).
:- runs(fd_not_prime(?)).

% Formulas

:- pred #\(?fd_formula).
:- runs(#\(?)).
:- pred #<=>(?fd_formula, ?fd_formula).
:- runs(#<=>(?, ?)).
:- pred #\<=>(?fd_formula, ?fd_formula).
:- runs(#\<=>(?, ?)).
:- pred ##(?fd_formula, ?fd_formula).
:- runs(##(?, ?)).
:- pred #==>(?fd_formula, ?fd_formula).
:- roles(#==>(loose, loose)).
:- runs(#==>(?, ?)).
:- pred #\==>(?fd_formula, ?fd_formula).
:- runs(#\==>(?, ?)).
:- pred #/\(?fd_formula, ?fd_formula).
:- roles(#/\(loose, loose)).
:- runs(#/\(?, ?)).
:- pred #\/\(?fd_formula, ?fd_formula).
:- runs(#\/\(?, ?)).
:- pred #\/(?fd_formula, ?fd_formula).
:- roles(#\/(loose, loose)).
:- runs(#\/(?, ?)).
:- pred #\\/(?fd_formula, ?fd_formula).
:- runs(#\\/(?, ?)).

:- pred fd_reified_in(?integer, +integer, +integer, ?integer).
:- runs(fd_reified_in(?, ++, ++, ?)).
:- pred fd_cardinality(+list(fd_formula), ?integer).
:- runs(fd_cardinality(?, ?)).
:- pred fd_cardinality(+integer, +list(fd_formula), +integer).
:- runs(fd_cardinality(++, ?, ++)).
:- pred fd_at_least_one(+list(fd_formula)).
:- runs(fd_at_least_one([?])).
:- pred fd_at_most_one(+list(fd_formula)).
:- runs(fd_at_most_one([?])).
:- pred fd_only_one(+list(fd_formula)).
:- runs(fd_only_one([?])).

% Domains

:- type fd_variables == integer \/ list(integer).

:- pred fd_domain(?fd_variables, +integer, +integer).
:- runs(fd_domain(?, ++, ++)).
:- pred fd_domain(?fd_variables, +list(integer)).
:- roles(fd_domain(_, loose)).
:- runs(fd_domain(?, ?)).
:- pred fd_domain_bool(?fd_variables).
:- runs(fd_domain_bool(?)).

:- pred fd_var(?term).
:- runs(fd_var(@) is semidet).
:- pred non_fd_var(?term).
:- runs(non_fd_var(@) is semidet).
:- pred generic_var(?term).
:- runs(generic_var(@) is semidet).
:- pred non_generic_var(?term).
:- runs(non_generic_var(@) is semidet).

:- pred fd_min(+integer, -integer).
:- runs(fd_min(?, --) is det).
:- pred fd_max(+integer, -integer).
:- runs(fd_max(?, --) is det).
:- pred fd_size(+integer, -integer).
:- runs(fd_size(?, --) is det).
:- pred fd_dom(+integer, -list(integer)).
:- runs(fd_dom(?, --) is det).
:- pred fd_has_extra_cstr(+integer).
:- pred fd_has_vector(+integer).
:- pred fd_use_vector(+integer).
:- pred fd_max_integer(-integer).
:- runs(fd_max_integer(--) is det).
:- pred fd_vector_max(-integer).
:- runs(fd_vector_max(--) is det).
:- pred fd_set_vector_max(+integer).
:- runs(fd_set_vector_max(++) is det).

% Symbolic constraints

:- pred fd_all_different(+list(integer)).
:- runs(fd_all_different(?)).
:- pred fd_element(?integer, +list(integer), ?integer).
:- runs(fd_element(?, ++, ?)).
:- pred fd_element_var(?integer, +list(integer), ?integer).
:- runs(fd_element_var(?, [?], ?)).
:- pred fd_atmost(+integer, +list(integer), +integer).
:- runs(fd_atmost(++, [?], ++)).
:- pred fd_atleast(+integer, +list(integer), +integer).
:- runs(fd_atleast(++, [?], ++)).
:- pred fd_exactly(+integer, +list(integer), +integer).
:- runs(fd_exactly(++, [?], ++)).
:- pred fd_relation(+list(list(integer)), ?list(integer)).
:- runs(fd_relation([?], ?)).
:- pred fd_relationc(+list(list(integer)), ?list(integer)).
:- runs(fd_relationc([?], ?)).

% Search

:- type fd_labeling_option --->
        variable_method(oneof([standard, first_fail, ff, most_constrained, smallest, largest,
                               max_regret, random]))
    ;   value_method(oneof([min, max, middle, bounds, random, bisect]))
    ;   reorder(boolean)
    ;   backtracks(integer).

:- pred fd_labeling(+fd_variables).
:- runs(fd_labeling(--)).
:- pred fd_labeling(+fd_variables, +list(fd_labeling_option)).
:- runs(fd_labeling(--, +)).
:- pred fd_labelingff(+fd_variables).
:- runs(fd_labelingff(--)).

:- pred fd_minimize(goal, ?integer).
:- control(fd_minimize(G, _), once(G)).
:- runs(fd_minimize(?, ?)).
:- pred fd_maximize(goal, ?integer).
:- control(fd_maximize(G, _), once(G)).
:- runs(fd_maximize(?, ?)).

% Posts a constraint that is written in the solver's own language, outside Prolog.
:- pred fd_tell(+callable).

:- pure([
    (#=)/2, (#\=)/2, (#<)/2, (#=<)/2, (#>)/2, (#>=)/2, (#=#)/2, (#\=#)/2, (#<#)/2, (#=<#)/2,
    (#>#)/2, (#>=#)/2, fd_prime/1, fd_not_prime/1, (#\)/1, (#<=>)/2, (#\<=>)/2, (##)/2, (#==>)/2,
    (#\==>)/2, (#/\)/2, (#\/\)/2, (#\/)/2, (#\\/)/2, fd_reified_in/4, fd_cardinality/2,
    fd_cardinality/3, fd_at_least_one/1, fd_at_most_one/1, fd_only_one/1, fd_domain/3, fd_domain/2,
    fd_domain_bool/1, fd_all_different/1, fd_element/3, fd_element_var/3, fd_atmost/3, fd_atleast/3,
    fd_exactly/3, fd_relation/2, fd_relationc/2
]).
