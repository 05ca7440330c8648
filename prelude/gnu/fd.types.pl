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
:- pred #\=(?fd_expr, ?fd_expr).
:- pred #<(?fd_expr, ?fd_expr).
:- pred #=<(?fd_expr, ?fd_expr).
:- pred #>(?fd_expr, ?fd_expr).
:- pred #>=(?fd_expr, ?fd_expr).

:- pred #=#(?fd_expr, ?fd_expr).
:- pred #\=#(?fd_expr, ?fd_expr).
:- pred #<#(?fd_expr, ?fd_expr).
:- pred #=<#(?fd_expr, ?fd_expr).
:- pred #>#(?fd_expr, ?fd_expr).
:- pred #>=#(?fd_expr, ?fd_expr).

:- pred fd_prime(?integer).
:- pred fd_not_prime(?integer).

% Formulas

:- pred #\(?fd_formula).
:- pred #<=>(?fd_formula, ?fd_formula).
:- pred #\<=>(?fd_formula, ?fd_formula).
:- pred ##(?fd_formula, ?fd_formula).
:- pred #==>(?fd_formula, ?fd_formula).
:- pred #\==>(?fd_formula, ?fd_formula).
:- pred #/\(?fd_formula, ?fd_formula).
:- pred #\/\(?fd_formula, ?fd_formula).
:- pred #\/(?fd_formula, ?fd_formula).
:- pred #\\/(?fd_formula, ?fd_formula).

:- pred fd_reified_in(?integer, +integer, +integer, ?integer).
:- pred fd_cardinality(+list(fd_formula), ?integer).
:- pred fd_cardinality(+integer, +list(fd_formula), +integer).
:- pred fd_at_least_one(+list(fd_formula)).
:- pred fd_at_most_one(+list(fd_formula)).
:- pred fd_only_one(+list(fd_formula)).

% Domains

:- type fd_variables == integer \/ list(integer).

:- pred fd_domain(?fd_variables, +integer, +integer).
:- pred fd_domain(?fd_variables, +list(integer)).
:- pred fd_domain_bool(?fd_variables).

:- pred fd_var(?term).
:- pred non_fd_var(?term).
:- pred generic_var(?term).
:- pred non_generic_var(?term).

:- pred fd_min(+integer, -integer).
:- pred fd_max(+integer, -integer).
:- pred fd_size(+integer, -integer).
:- pred fd_dom(+integer, -list(integer)).
:- pred fd_has_extra_cstr(+integer).
:- pred fd_has_vector(+integer).
:- pred fd_use_vector(+integer).
:- pred fd_max_integer(-integer).
:- pred fd_vector_max(-integer).
:- pred fd_set_vector_max(+integer).

% Symbolic constraints

:- pred fd_all_different(+list(integer)).
:- pred fd_element(?integer, +list(integer), ?integer).
:- pred fd_element_var(?integer, +list(integer), ?integer).
:- pred fd_atmost(+integer, +list(integer), +integer).
:- pred fd_atleast(+integer, +list(integer), +integer).
:- pred fd_exactly(+integer, +list(integer), +integer).
:- pred fd_relation(+list(list(integer)), ?list(integer)).
:- pred fd_relationc(+list(list(integer)), ?list(integer)).

% Search

:- type fd_labeling_option --->
        variable_method(oneof([standard, first_fail, ff, most_constrained, smallest, largest,
                               max_regret, random]))
    ;   value_method(oneof([min, max, middle, bounds, random, bisect]))
    ;   reorder(boolean)
    ;   backtracks(integer).

:- pred fd_labeling(+fd_variables).
:- pred fd_labeling(+fd_variables, +list(fd_labeling_option)).
:- pred fd_labelingff(+fd_variables).

:- pred fd_minimize(goal, ?integer).
:- control(fd_minimize(G, _), once(G)).
:- pred fd_maximize(goal, ?integer).
:- control(fd_maximize(G, _), once(G)).

% Posts a constraint that is written in the solver's own language, outside Prolog.
:- pred fd_tell(+callable).
