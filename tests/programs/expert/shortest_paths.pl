% Dijkstra's algorithm with a heap, and a spanning tree by union and find.

:- use_module(library(assoc)).
:- use_module(library(heaps)).
:- use_module(library(pairs)).

roads([ road(a, b, 7), road(a, c, 9), road(a, f, 14), road(b, c, 10), road(b, d, 15),
        road(c, d, 11), road(c, f, 2), road(d, e, 6), road(e, f, 9) ]).

adjacency(Roads, Graph) :-
    foldl(both_ways, Roads, Arcs, []),
    keysort(Arcs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Graph).

both_ways(road(A, B, W), [A-(B-W), B-(A-W)|Arcs], Arcs).

dijkstra(Graph, Source, Best) :-
    singleton_heap(Heap, 0, [Source]),
    empty_assoc(Seen),
    settle(Heap, Graph, Seen, Best).

settle(Heap0, Graph, Seen0, Seen) :-
    (   get_from_heap(Heap0, Cost, Path, Heap1)
    ->  Path = [Node|_],
        (   get_assoc(Node, Seen0, _)
        ->  settle(Heap1, Graph, Seen0, Seen)
        ;   put_assoc(Node, Seen0, best(Cost, Path), Seen1),
            get_assoc(Node, Graph, Neighbours),
            foldl(relax(Cost, Path), Neighbours, Heap1, Heap2),
            settle(Heap2, Graph, Seen1, Seen)
        )
    ;   Seen = Seen0
    ).

relax(Cost0, Path, Next-Weight, Heap0, Heap) :-
    Cost is Cost0 + Weight,
    add_to_heap(Heap0, Cost, [Next|Path], Heap).

% Each component is one Prolog variable, so union is unification.
spanning_tree(Roads, Graph, Tree) :-
    assoc_to_keys(Graph, Nodes),
    pairs_keys_values(Pairs, Nodes, _),
    list_to_assoc(Pairs, Components),
    sort(3, @=<, Roads, ByLength),
    include(joins(Components), ByLength, Tree).

joins(Components, road(A, B, _)) :-
    get_assoc(A, Components, X),
    get_assoc(B, Components, Y),
    X \== Y,
    X = Y.

print_best(Node-best(Cost, Reversed)) :-
    reverse(Reversed, Path),
    atomic_list_concat(Path, ' > ', Text),
    format("~a~t~4|~t~d~8|  ~w~n", [Node, Cost, Text]).

main :-
    roads(Roads),
    adjacency(Roads, Graph),
    dijkstra(Graph, a, Best),
    assoc_to_list(Best, Rows),
    maplist(print_best, Rows),
    spanning_tree(Roads, Graph, Tree),
    aggregate_all(sum(W), member(road(_, _, W), Tree), Length),
    length(Tree, Count),
    format("~d roads of length ~d join all towns~n", [Count, Length]).
