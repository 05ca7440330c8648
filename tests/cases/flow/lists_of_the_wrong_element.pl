% A list that only [] lets through is a mistake, wherever its elements come from.
total([], 0).
total([X|Xs], Sum) :- total(Xs, Rest), Sum is Rest + X.

person(ann).
person(bob).
age(ann, 31).

words(Line, Sum) :- split_string(Line, " ", "", Words), total(Words, Sum).  %~ warning suspicious
names(Sum) :- findall(P, person(P), All), total(All, Sum).                  %~ warning suspicious
names(Sum) :- findall(P, person(P), All), sum_list(All, Sum).               %~ warning suspicious
joined(Sum) :- append([a], [b], All), sum_list(All, Sum).                   %~ warning suspicious

ages(Sum) :- findall(A, age(_, A), All), total(All, Sum).
constants(Sum) :- append([pi], [e], All), sum_list(All, Sum).

:- type shape ---> square ; circle.
:- pred shapes(list(shape), list(shape)).
shapes --> [square].
shapes --> "ab".                                                            %~ warning never-succeeds
:- pred letters(list(integer), list(integer)).
letters --> "ab".

:- pred at(integer, list(T), T).
at(N, List, X) :- nth0(N, List, X).
at(N, List, X) :- nth1(N, List, X).
