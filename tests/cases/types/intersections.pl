:- type swims.
:- type flies.
:- type duck ---> donald.
:- type fish ---> nemo.
:- subtype duck =< swims.
:- subtype duck =< flies.
:- subtype fish =< swims.
:- pred both(swims /\ flies).
both(donald).
both(nemo).  %~ error type-mismatch
% solve: duck =< swims /\ flies ==> satisfiable
% solve: fish =< swims /\ flies ==> unsatisfiable
% solve: swims /\ flies =< swims ==> satisfiable
% solve: (integer \/ atom) /\ number =< integer ==> satisfiable
% solve: list(swims) /\ list(flies) =< list(swims /\ flies) ==> satisfiable
% solve: A =< swims, A =< flies ==> A = duck
% solve: oneof([a, b]) /\ oneof([b, c]) =< oneof([b]) ==> satisfiable
