% `det/1` is broken by a choice point, PlDoc by a second answer, and any predicate by a catch-all
% that raises after a clause has answered.
:- det(grade/2).
grade(Mark, pass) :- Mark >= 50.                                   %~ warning determinism
grade(_, fail).

:- det(sign/2).
sign(N, Sign) :- N > 0, Sign = plus.                               %~ warning determinism
sign(N, Sign) :- N =< 0, Sign = minus.

%!  plural(+Word, -Plural) is det.
plural(sheep, sheep).                                              %~ warning doc-mismatch
plural(Word, Plural) :- atom_concat(Word, s, Plural).

rate(Kind, Rate) :- Kind == low, !, Rate = 1.
rate(Kind, Rate) :- Kind == high, Rate = 2.                        %~ warning determinism
rate(Kind, _) :- domain_error(kind, Kind).

% Indexing or a cut leaves no choice.
:- det(size/2).
size([], 0).
size([_|Xs], N) :- size(Xs, M), N is M + 1.

:- det(shown/2).
shown(X, true) :- print(X).
shown(_, false) :- nl.

%!  letter(?Letter, ?Place) is nondet.
letter(a, 1).
letter(_, 0).

checked(X) :- print(X), fail.
checked(X) :- domain_error(anything, X).

% The callers of a `det/1` predicate show its results.
:- det(larger/3).
larger(X, Y, X) :- X >= Y.                                         %~ warning determinism
larger(X, Y, Y) :- X < Y.

:- det(some/2).
some(Xs, X) :- member(X, Xs).                                      %~ warning determinism

:- det(bit/1).
bit(B) :- ( B = 0 ; B = 1 ).                                       %~ warning determinism

% A table may end in a complaint, unless a caller asks for every answer.
unit(metre).
unit(second).
unit(Other) :- domain_error(unit, Other).

price(tea, 2).                                                     %~ warning determinism
price(Other, _) :- domain_error(drink, Other).
bill(Drink, Total) :- price(Drink, Price), Total is 2 * Price.

main :- once(unit(metre)), larger(1, 2, X), forall(bill(tea, Total), print(X-Total)).
