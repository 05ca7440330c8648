% Constructors that are misspelt, or have the wrong shape.

:- type light ---> red ; amber ; green.
:- type phase ---> phase(light, integer).

:- pred next(light, light).
next(red, green).
next(green, ambre).  %~ error type-mismatch
next(amber, red).

:- pred cycle(list(phase)).
cycle([phase(red, 30), phase(green, 25), phase(amber, 5)]).
cycle([phase(red, 45), phase(15, green)]).  %~ error type-mismatch

:- pred must_stop(phase).
must_stop(phase(Light, _)) :-
    Light = read.  %~ warning never-succeeds

:- pred last_or_default(list(T), T).
last_or_default([], red).  %~ error not-generic
last_or_default(Items, Last) :-
    last(Items, Last).
