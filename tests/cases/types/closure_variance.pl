:- type animal.
:- type dog ---> rex.
:- subtype dog =< animal.
:- trust_pred feed(animal).
:- trust_pred walk(dog).
:- trust_pred on_dogs(pred(dog)).
:- trust_pred on_animals(pred(animal)).
:- pred go.
go :- on_dogs(feed), on_dogs(walk), on_animals(feed), on_dogs(write).
go :- on_animals(walk).  %~ error type-mismatch
go :- on_dogs(succ(1)).  %~ error type-mismatch
go :- on_dogs(3).  %~ error type-mismatch
go :- on_dogs([D]>>(feed(D), walk(D))).
go :- on_dogs([D]>>length(D, _)).  %~ flagged
go :- on_dogs(user:walk).
go :- on_dogs(lists:append([], [])).  %~ error type-mismatch
go :- on_dogs([_, _]>>true).  %~ flagged
