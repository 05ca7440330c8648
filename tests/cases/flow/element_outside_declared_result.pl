:- type letter ---> a ; b.
:- trust_pred copy(list(T), list(T)).
:- pred letters(list(letter)).
letters(Ls) :- copy([a, b], Ls).
letters(Ls) :- copy([a, bb], Ls).  %~ flagged
letters(Ls) :- Ls = [a, bb].  %~ flagged
