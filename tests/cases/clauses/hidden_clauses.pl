% A clause is unreachable when an earlier one commits to every call that would get into it.
colour(_, Name) :- !, Name = any.
colour(red, warm).                                                 %~ warning unreachable
colour(blue, cold).

grade(Mark, Grade) :- Mark >= 50, !, Grade = pass.
grade(Mark, Grade) :- Mark >= 80, !, Grade = distinction.          %~ warning unreachable
grade(_, fail).

kind(X, Kind) :- number(X), !, Kind = number.
kind(X, Kind) :- integer(X), !, Kind = integer.                    %~ warning unreachable

vowel(a).
vowel(e).
sound(X, S) :- vowel(X), !, S = open.
sound(X, S) :- vowel(X), !, S = closed.                            %~ warning unreachable

token(T) --> "<", !, { T = less }.
token(T) --> "<=", !, { T = at_most }.                             %~ warning unreachable

shape(circle(_), S) => S = round.
shape(circle(0), S) => S = point.                                  %~ warning unreachable

:- pred size(+integer, -atom).
size(_, large) :- !.
size(0, none).                                                     %~ warning unreachable

% Each of these is reached.
band(Mark, Grade) :- Mark >= 80, !, Grade = distinction.
band(Mark, Grade) :- Mark >= 50, !, Grade = pass.

% By an unbound argument.
name_of(X, N) :- atom(X), !, N = X.
name_of(none, nothing).

bound(X, R) :- var(X), !, R = no.
bound(X, R) :- X = a, !, R = yes.

after(X, R) :- atom(X), !, R = 1.
after(X, R) :- vowel(X), atom(X), !, R = 2.

same(X, Y) :- X == Y, !.
same(X, X).

% The guard is not pure.
:- dynamic flag/1.
next(R) :- retract(flag(_)), !, R = 1.
next(R) :- retract(flag(_)), !, R = 2.
toss(R) :- random(2) =:= 0, !, R = heads.
toss(R) :- random(2) =:= 0, !, R = tails.

sign(T) --> "<=", !, { T = at_most }.
sign(T) --> "<", !, { T = less }.

% Printing decides nothing, and a dict is not callable.
obey(_) :- write('What?'), nl, !.
obey(look) :- write('Trees.').                                     %~ warning unreachable

macro(X) :- callable(X), !.
macro(X) :- is_dict(X), !.

% Tests that exclude one another.
adult(Age) :- Age >= 65, Age < 18.                                 %~ warning unreachable
working(Age) :- Age < 65, Age >= 18.
