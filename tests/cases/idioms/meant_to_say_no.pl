% Working code with goals that fail or raise on purpose.
even(0).
even(s(s(N))) :- even(N).
parent(ann, bob).
parent(bob, cleo).

demonstrate :-
    ( even(s(0)) -> writeln(yes) ; writeln(no) ),
    findall(Child, parent(cleo, Child), Children), print(Children),
    catch(_ is one + 1, Error, print(Error)),
    phrase(([a] ; []), [a]).

check(X) :- ( integer(X) -> true ; throw(type_error(integer, X)) ).
try(Goal) :- catch(Goal, type_error(Type, _), print(Type)).
step(1) :- throw(error1).
step(2) :- throw(error2).
nested :- catch(catch(step(2), error1, true), error2, true).

% A callee's exception ends the count.
from(N) :- N > 0, stop_at(N), M is N + 1, from(M).
stop_at(N) :- ( N > 5 -> throw(done(N)) ; true ).

% The head of a => rule does not match an unbound argument.
kind(a, Kind) => Kind = letter.
kind(X, Kind), var(X) => Kind = unknown.
unknown(Kind) :- kind(_, Kind).

:- forall(member(Table, [count/1, seen/1]), dynamic(Table)).
count(0).
tick :- retract(count(N)), M is N + 1, assertz(count(M)), \+ seen(M).
