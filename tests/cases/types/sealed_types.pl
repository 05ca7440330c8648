:- type shape.
:- type round ---> circle(number).
:- type boxy ---> square(number).
:- subtype round =< shape.
:- subtype boxy =< shape.
:- sealed shape.
:- type open_shape.
:- subtype round =< open_shape.
:- subtype boxy =< open_shape.
:- trust_pred draw(+(round \/ boxy)).
:- pred a(+shape).
:- vars S:shape.
a(S) :- draw(S).
a(S) :- draw(S).
:- pred b(+open_shape).
:- vars S:open_shape.
b(S) :- draw(S).  %~ error type-mismatch
b(S) :- draw(S).  %~ warning partial-call
:- trust_pred area(+round, -float).
:- trust_pred area(+boxy, -number).
:- pred c(+shape).
c(S) :- area(S, _).
% solve: list(shape) =< list(round \/ boxy) ==> satisfiable
% solve: shape =< open_shape ==> satisfiable
% solve: open_shape =< shape ==> unsatisfiable
