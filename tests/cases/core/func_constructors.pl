:- type dog.
:- type command.
:- type box(_).
:- func rex -> dog.
:- func sit(dog) -> command.
:- func both(command, command) -> command.
:- func box(T) -> box(T).
:- pred obey(command).
obey(both(sit(rex), sit(_))).
obey(sit(sit(rex))).  %~ error type-mismatch
obey(rex).  %~ error type-mismatch
obey(sit(rex, rex)).  %~ error type-mismatch
:- pred ship(box(box(dog))).
ship(box(box(rex))).
ship(box(rex)).  %~ error type-mismatch
