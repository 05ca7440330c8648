:- module(solution_sequences, []).

:- type solution_order == compound(asc(term)) \/ compound(desc(term)).

:- pred distinct(goal).
:- control(distinct(G), G).
:- runs(distinct(?)).
:- pred distinct(?term, goal).
:- control(distinct(_, G), G).
:- runs(distinct(?, ?)).
:- pred reduced(goal).
:- control(reduced(G), G).
:- runs(reduced(?)).
:- pred reduced(?term, goal, +options(unknown)).
:- control(reduced(_, G, _), G).
:- runs(reduced(?, ?, ?)).

:- pred limit(+(evaluable \/ oneof([infinite])), goal).
:- control(limit(Count, G), (Count, G)).
:- runs(limit(++, ?)).
:- pred offset(+evaluable, goal).
:- control(offset(Count, G), (Count, G)).
:- runs(offset(++, ?)).
:- pred call_nth(goal, ?positive_integer).
:- control(call_nth(G, _), G).
:- runs(call_nth(?, --)).

:- pred order_by(+list(solution_order), goal).
:- control(order_by(_, G), G).
:- runs(order_by(+, ?)).
:- pred group_by(?term, +T, goal, -list(T)).
:- control(group_by(_, T, G, _), apart((G, T))).
:- runs(group_by(?, @, ?, -)).
