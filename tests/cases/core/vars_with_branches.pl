% only: errors
:- type animal.
:- type dog ---> rex.
:- subtype dog =< animal.
:- trust_pred feed(animal).
:- trust_pred walk(dog).
:- pred care(animal).
:- vars D:dog.
care(D) :- ( feed(D) ; walk(D) ).
:- vars A:animal.
care(A) :- ( feed(A) ; walk(A) ).  %~ error type-mismatch
:- vars A:animal.
care(A) :- \+ walk(A).  %~ error type-mismatch
:- vars A:animal.
care(A) :- findall(A, walk(A), _).  %~ error type-mismatch
:- vars N:integer.
care(A) :- walk(A), ( succ(N, _) ; length(N, _) ).  %~ error type-mismatch
:- vars A:integer.
care(A) :- write(A).  %~ error type-mismatch
care(A) :- walk(A).
