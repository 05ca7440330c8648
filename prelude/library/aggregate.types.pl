% The template decides the type of the result. Any other compound is a record of templates, as in r(min(X), max(X)).

:- module(aggregate, []).

:- type aggregate_template ---> count ; sum(evaluable).
:- extensible(aggregate_template/0).

:- pred aggregate_all(+oneof([count]), goal, -nonneg).
:- pred aggregate_all(+compound(sum(int_expr)), goal, -integer).
:- pred aggregate_all(+compound(sum(evaluable)), goal, -number).
:- pred aggregate_all(+compound(max(int_expr)), goal, -integer).
:- pred aggregate_all(+compound(max(evaluable)), goal, -number).
:- pred aggregate_all(+compound(min(int_expr)), goal, -integer).
:- pred aggregate_all(+compound(min(evaluable)), goal, -number).
:- pred aggregate_all(+compound(max(evaluable, W)), goal, -compound(max(number, W))).
:- pred aggregate_all(+compound(min(evaluable, W)), goal, -compound(min(number, W))).
:- pred aggregate_all(+compound(bag(T)), goal, -list(T)).
:- pred aggregate_all(+compound(set(T)), goal, -list(T)).
:- pred aggregate_all(+aggregate_template, goal, -term).
:- control(aggregate_all(T, G, _), apart((G, T))).
:- runs(aggregate_all(+, @, ?)).

:- pred aggregate_all(+oneof([count]), ?term, goal, -nonneg).
:- pred aggregate_all(+compound(sum(int_expr)), ?term, goal, -integer).
:- pred aggregate_all(+compound(sum(evaluable)), ?term, goal, -number).
:- pred aggregate_all(+compound(bag(T)), ?term, goal, -list(T)).
:- pred aggregate_all(+compound(set(T)), ?term, goal, -list(T)).
:- pred aggregate_all(+aggregate_template, ?term, goal, -term).
:- control(aggregate_all(T, D, G, _), apart((G, T, D))).
:- runs(aggregate_all(+, @, @, ?)).

:- pred aggregate(+oneof([count]), goal, -positive_integer).
:- pred aggregate(+compound(sum(int_expr)), goal, -integer).
:- pred aggregate(+compound(sum(evaluable)), goal, -number).
:- pred aggregate(+compound(max(integer)), goal, -integer).
:- pred aggregate(+compound(max(number)), goal, -number).
:- pred aggregate(+compound(min(integer)), goal, -integer).
:- pred aggregate(+compound(min(number)), goal, -number).
:- pred aggregate(+compound(max(evaluable, W)), goal, -compound(max(number, W))).
:- pred aggregate(+compound(min(evaluable, W)), goal, -compound(min(number, W))).
:- pred aggregate(+compound(bag(T)), goal, -list(T)).
:- pred aggregate(+compound(set(T)), goal, -list(T)).
:- pred aggregate(+aggregate_template, goal, -term).
:- control(aggregate(T, G, _), apart((G, T))).
:- runs(aggregate(+, ?, ?)).

:- pred aggregate(+oneof([count]), ?term, goal, -positive_integer).
:- pred aggregate(+compound(sum(int_expr)), ?term, goal, -integer).
:- pred aggregate(+compound(sum(evaluable)), ?term, goal, -number).
:- pred aggregate(+compound(bag(T)), ?term, goal, -list(T)).
:- pred aggregate(+compound(set(T)), ?term, goal, -list(T)).
:- pred aggregate(+aggregate_template, ?term, goal, -term).
:- control(aggregate(T, D, G, _), apart((G, T, D))).
:- runs(aggregate(+, @, ?, ?)).

:- pred foldall(pred(+V, -V), goal, +V, -V).
:- runs(foldall(:, @, ?, ?)).

:- pred foreach(goal, goal).
:- control(foreach(G, Action), apart((G, Action))).
:- runs(foreach(@, ?)).

:- pred free_variables(+term, +term, +list(unknown), -list(unknown)).
:- roles(free_variables(_, _, loose, loose)).
:- runs(free_variables(?, ?, ?, ?) is det).

:- pure([aggregate_all/3, aggregate_all/4, aggregate/3, aggregate/4, foreach/2, free_variables/4]).
