% The type after `//` is that of a grammar rule's terminals.
:- type token ---> num(integer) ; plus ; minus.

:- pred sum(-integer)//token is nondet.
sum(N) --> [num(N)].
sum(N) --> [num(A), plus], sum(B), { N is A + B }.
sum(N) --> [num(A), mnus], sum(B), { N is A - B }.  %~ error type-mismatch
sum(0) --> "0".                                     %~ error type-mismatch
sum(N) --> [plus], digit(N).                        %~ error conflicting-types
sum(N) --> [plus], { phrase(digit(N), `1`), phrase(([a], [b]), _) }.

:- pred digit(-integer)//code.
digit(0) --> "0".
digit(1) --> [0'1].
digit(2) --> [two].                                 %~ error type-mismatch

:- pred peek(-T)//T, sign//(token \/ oneof([none])).
peek(X), [X] --> [X].
sign --> ( [plus] ; [none] ).

:- pred go.
go :- phrase(sum(_), [num(1), plus, num(2)]).
go :- phrase(sum(_), [1, plus, 2]).                 %~ error type-mismatch
