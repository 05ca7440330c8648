% Dijkstra's shortest paths over any type of vertex, with the graph given as a closure.
% The same search runs on a rail map and on a knight's moves.

:- use_module(library(poterm)).
:- use_module(library(assoc)).
:- use_module(library(heaps)).

:- type route(V) ---> route(integer, list(V)).          % its cost and its vertices
:- type trail(V) ---> trail(V, list(V)).                % where it stands, and how it came there

:- pred shortest(pred(V, V, integer), +V, +V, -route(V)) is semidet.
shortest(Edge, From, To, Route) :-
    singleton_heap(Frontier, 0, trail(From, [])),
    empty_assoc(Settled),
    explore(Edge, To, Frontier, Settled, Route).

:- pred explore(pred(V, V, integer), +V, +heap(integer, trail(V)), +assoc(V, integer), -route(V)) is semidet.
explore(Edge, To, Frontier0, Settled0, Route) :-
    get_from_heap(Frontier0, Cost, trail(Here, Behind), Frontier1),
    (   Here == To
    ->  reverse([Here|Behind], Vertices),
        Route = route(Cost, Vertices)
    ;   get_assoc(Here, Settled0, _)
    ->  explore(Edge, To, Frontier1, Settled0, Route)
    ;   put_assoc(Here, Settled0, Cost, Settled),
        findall(Next-Length, call(Edge, Here, Next, Length), Steps),
        foldl(extend(Cost, [Here|Behind]), Steps, Frontier1, Frontier),
        explore(Edge, To, Frontier, Settled, Route)
    ).

:- pred extend(+integer, +list(V), +pair(V, integer), +heap(integer, trail(V)), -heap(integer, trail(V))) is det.
extend(Cost, Behind, Next-Length, Frontier0, Frontier) :-
    Total is Cost + Length,
    add_to_heap(Frontier0, Total, trail(Next, Behind), Frontier).

:- type city ---> paris ; lyon ; geneva ; basel ; zurich ; milan ; turin.

:- pred line(?city, ?city, ?integer) is nondet.
line(paris, lyon, 120).
line(paris, basel, 185).
line(lyon, geneva, 115).
line(lyon, turin, 280).
line(geneva, zurich, 165).
line(geneva, milan, 240).
line(basel, zurich, 55).
line(zurich, milan, 200).
line(turin, milan, 60).

:- pred train(?city, ?city, ?integer) is nondet.
train(From, To, Minutes) :-
    (   line(From, To, Minutes)
    ;   line(To, From, Minutes)
    ).

:- type square ---> square(integer, integer).

:- pred jump(+square, -square, -integer) is nondet.
jump(square(File0, Rank0), square(File, Rank), 1) :-
    member(Across-Up, [1-2, 2-1]),
    member(FileSign, [-1, 1]),
    member(RankSign, [-1, 1]),
    File is File0 + FileSign * Across,
    Rank is Rank0 + RankSign * Up,
    between(1, 8, File),
    between(1, 8, Rank).

:- pred report(+atom, +route(_)) is det.
report(Unit, route(Cost, Vertices)) :-
    format("~d ~a: ~w~n", [Cost, Unit, Vertices]).

:- pred main is semidet.
main :-
    shortest(train, paris, milan, Journey),
    Journey = route(440, [paris, basel, zurich, milan]),
    report(minutes, Journey),
    shortest(jump, square(1, 1), square(8, 8), Tour),
    Tour = route(6, _),
    report(moves, Tour).
