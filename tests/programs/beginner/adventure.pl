/* The Cellar, a tiny adventure. Type  start.  to play. */

:- dynamic i_am_at/1, at/2, holding/1, locked/1, score/1.
:- retractall(at(_, _)), retractall(i_am_at(_)).

path(hall, n, kitchen).
path(kitchen, s, hall).
path(hall, d, cellar) :- \+ locked(cellar).
path(hall, d, cellar) :- locked(cellar), write('The trapdoor is locked.'), nl, !, fail.
path(cellar, u, hall).

worth(key, 5).
worth(lamp, 5).
worth(gold, 40).

start :-
    assert(i_am_at(hall)),
    assert(at(key, kitchen)), assert(at(lamp, hall)), assert(at(gold, cellar)),
    assert(locked(cellar)),
    asserta(score(0)),
    look.

take(X) :-
    holding(X),
    write('You already have it.'), nl, !.
take(X) :-
    i_am_at(Place),
    retract(at(X, Place)),
    assertz(holding(X)),
    worth(X, Points),
    add_score(Points),
    write('Taken.'), nl, !.
take(_) :-
    write('I do not see that here.'), nl.

add_score(N) :- retract(score(S)), S1 is S + N, assert(score(S1)).

unlock :- holding(key), i_am_at(hall), retract(locked(cellar)), !, writeln('Click.').
unlock :- writeln('You cannot.').

n :- go(n).
s :- go(s).
u :- go(u).
d :- go(d).

go(Dir) :-
    i_am_at(Here),
    path(Here, Dir, There),
    retract(i_am_at(Here)),
    assert(i_am_at(There)),
    !, look.
go(_) :- write('You cannot go that way.'), nl.

look :- i_am_at(Place), describe(Place), nl, notice(Place).

notice(Place) :- at(X, Place), format('There is a ~w here.~n', X), fail.
notice(_).

inventory :-
    findall(X, holding(X), Xs),
    (   Xs = []
    ->  write('You have nothing.')
    ;   atomic_list_concat(Xs, ', ', Text), write('You have: '), write(Text)
    ),
    nl.

describe(hall) :- write('You are in a hall. There is a trapdoor.').
describe(kitchen) :- write("You are in the kitchen.").
describe(cellar) :- holding(lamp), !, write('You are in the cellar.').
describe(cellar) :- write('It is pitch dark.').

finish :- score(S), (S >= 50 -> R = master ; R = novice), format("~d points: ~a~n", [S, R]).

play([]).
play([C|Cs]) :- write('> '), write(C), nl, call(C), play(Cs).

main :-
    start,
    play([inventory, d, take(lamp), n, take(key), s, unlock, d, take(gold), u, inventory, finish]),
    score(50).
