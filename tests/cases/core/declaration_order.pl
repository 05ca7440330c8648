% Order in the file does not matter.
walk(rex).
walk(tom).  %~ error type-mismatch
:- pred walk(pet).
:- func rex -> dog.
:- subtype dog =< pet.
:- type pet.
:- type dog.
