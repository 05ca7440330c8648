% A `det` predicate, or one of `=>` rules, has a head for every input of its types.
:- type tree ---> leaf ; node(tree, integer, tree).
:- type light ---> red ; green.
:- type solid ---> cube(number) ; ball(number).
:- type flat ---> disc(number).
:- type body.
:- subtype solid =< body.
:- subtype flat =< body.
:- sealed body.

:- pred least(+tree, -integer) is det.                             %~ warning missing-case
least(leaf, 0).
least(node(leaf, X, _), X).

:- pred width(+body, -number) is det.                              %~ warning missing-case
width(cube(W), W).
width(ball(W), W).

:- pred either(+(light \/ flat), -atom) is det.                    %~ warning missing-case
either(red, a).
either(disc(_), b).

:- pred named(+atom, -integer) is det.                             %~ warning missing-case
named(one, 1).

:- pred digit(+between(0, 2), -atom) is det.                       %~ warning missing-case
digit(0, zero).
digit(2, two).

:- pred paired(+pair(light, boolean), -atom) is det.               %~ warning missing-case
paired(red-_, stop).
paired(green-true, go).

:- pred is_red(+light) is semidet.                                 %~ warning missing-case
is_red(red) => true.

:- pred shown(+light)// is det.                                    %~ warning missing-case
shown(red) --> "red".

% These have every case.
:- pred breadth(+body, -number) is det.
breadth(cube(W), W).
breadth(ball(W), W).
breadth(disc(W), W).

:- pred bit(+between(0, 1), -boolean) is det.
bit(0, false).
bit(1, true).

:- pred merged(+list(T), +list(T), -list(T)) is det.
merged([], Ys, Ys).
merged([X|Xs], [], [X|Xs]).
merged([X|Xs], [Y|Ys], [X, Y|Zs]) :- merged(Xs, Ys, Zs).

:- pred root(+tree, -integer) is det.
root(node(_, X, _), X).
root(leaf, _) :- domain_error(node, leaf).
