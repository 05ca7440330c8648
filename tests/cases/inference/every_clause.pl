% A declaration admits what every clause takes, and not just what one of them does.
% infer: before(term, number)
before(N, Start) :- number(N), !, Start is N - 1.
before(_, 0).

% infer: is_warm(term, atom)
warm(red).
warm(orange).
is_warm(Colour, yes) :- warm(Colour), !.
is_warm(_, no).

% infer: show(term)
show([]) :- !.
show([X|Xs]) :- !, write(X), show(Xs).
show(Other) :- write(Other).

% infer: property(atom, term)
property(empty, List) :- length(List, 0).
property(any, _).

% infer: checked(term, term)
checked(Kind, Term) :- ( Kind == list -> length(Term, _) ; true ).

% infer: leaves(term, list(term), list(term))
leaves([], Tail, Tail) :- !.
leaves([H|T], Tail, List) :- !, leaves(H, Rest, List), leaves(T, Tail, Rest).
leaves(Leaf, Tail, [Leaf|Tail]).

% A base case that ignores an argument, or hands it back, does not widen it.
% infer: scale(number, list(number), list(number))
scale(_, [], []).
scale(K, [X|Xs], [Y|Ys]) :- Y is K * X, scale(K, Xs, Ys).

% infer: total(list(number), number, number)
total([], Sum, Sum).
total([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, total(Xs, Sum1, Sum).

% infer: grade(number, atom)
grade(Score, pass) :- Score >= 50, !.
grade(_, fail).

% Anything may be asserted of a predicate that other code can reach.
% infer: hook(term)
:- multifile hook/1.
hook(1).

% A meta-argument is a goal, whatever its clauses see of it.
% infer: twice(goal)
% infer: later(pred(unknown), term)
:- meta_predicate twice(0), later(1, +).
twice(Goal) :- once(Goal), once(Goal).
later(Module:Closure, Key) :- nb_setval(later, Module-Closure-Key).
