:- module(when, []).

:- type when_condition
    ==      compound(nonvar(term))
    \/      compound(ground(term))
    \/      compound(?=(term, term))
    \/      compound((when_condition, when_condition))
    \/      compound((when_condition ; when_condition)).

:- pred when(+when_condition, goal).
:- runs(when(+, ?)).
