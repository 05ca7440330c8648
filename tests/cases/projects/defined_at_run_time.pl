% What a program creates as it runs is no unknown predicate. A slip still is.
remember(Fact) :- assertz(Fact).

start :-
    remember(visited(hall)),
    maplist(assertz, [holds(lamp)]),
    Score =.. [score, 0], assertz(Score),
    read(Rule), assertz(Rule).

play :- visited(_), holds(_), score(_), anything_that_was_read(_).
play :- remembr(visited(cellar)).           %~ warning unknown-predicate
