% Carves a maze with Kruskal's algorithm on a destructive union-find, then solves it.

:- use_module(library(random)).
:- use_module(library(nb_set)).

uf_new(N, Parents) :-
    numlist(1, N, Ids),
    compound_name_arguments(Parents, uf, Ids).

uf_find(UF, X, Root) :-
    arg(X, UF, Parent),
    (   Parent == X
    ->  Root = X
    ;   uf_find(UF, Parent, Root),
        setarg(X, UF, Root)
    ).

uf_join(UF, A-B) :-
    uf_find(UF, A, RA),
    uf_find(UF, B, RB),
    RA \== RB,
    setarg(RA, UF, RB).

wall(W, H, A-B) :-
    Last is W * H,
    between(1, Last, A),
    (   A mod W =\= 0, B is A + 1
    ;   B is A + W, B =< Last
    ).

maze(W, H, maze(W, H, Open)) :-
    findall(Wall, wall(W, H, Wall), Walls),
    random_permutation(Walls, Shuffled),
    Cells is W * H,
    uf_new(Cells, UF),
    include(uf_join(UF), Shuffled, Passages),
    list_to_ord_set(Passages, Open).

route(maze(W, H, Open), Path) :-
    Exit is W * H,
    empty_nb_set(Seen),
    once(walk(1, Exit, Open, Seen, Path)).

walk(Exit, Exit, _, _, [Exit]).
walk(Cell, Exit, Open, Seen, [Cell|Path]) :-
    add_nb_set(Cell, Seen, true),
    ( member(Cell-Next, Open) ; member(Next-Cell, Open) ),
    walk(Next, Exit, Open, Seen, Path).

draw(maze(W, H, Open), Path) :-
    Width is 4 * W + 1,
    format("~`-t~*|~n", [Width]),
    forall(between(1, H, Row),
           ( Hi is Row * W,
             Lo is Hi - W + 1,
             numlist(Lo, Hi, Cells),
             maplist(glyphs(W, Open, Path), Cells, Rooms, Floors),
             atomics_line(['|'|Rooms]),
             atomics_line([+|Floors]) )).

glyphs(W, Open, Path, Cell, Room, Floor) :-
    East is Cell + 1,
    South is Cell + W,
    ( memberchk(Cell, Path) -> Mark = ' * ' ; Mark = '   ' ),
    ( ord_memberchk(Cell-East, Open) -> Side = ' ' ; Side = '|' ),
    ( ord_memberchk(Cell-South, Open) -> Floor = '   +' ; Floor = '---+' ),
    atom_concat(Mark, Side, Room).

atomics_line(Parts) :-
    atomic_list_concat(Parts, Line),
    writeln(Line).

main :-
    set_random(seed(17)),
    maze(9, 5, Maze),
    route(Maze, Path),
    draw(Maze, Path),
    length(Path, Steps),
    format("route visits ~d cells~n", [Steps]).
