% Plans parallel build stages, rebuild sets and the critical path of a dependency graph.

:- use_module(library(ugraphs)).
:- use_module(library(ordsets)).
:- use_module(library(rbtrees)).
:- use_module(library(option)).

target(config,  1, []).
target(lexer,   4, [config]).
target(parser,  7, [lexer]).
target(runtime, 9, [config]).
target(codegen, 6, [parser, runtime]).
target(manual,  3, [parser]).
target(release, 2, [codegen, manual]).

build_graph(Graph, Options) :-
    findall(T, target(T, _, _), Targets),
    findall(D-T, (target(T, _, Ds), member(D, Ds)), Edges),
    vertices_edges_to_ugraph(Targets, Edges, Graph0),
    option(extra(Extra), Options, []),
    add_edges(Graph0, Extra, Graph).

stages([], []) :- !.
stages(Graph, [Ready|Stages]) :-
    pairs_keys_values(Graph, Vertices, Successors),
    ord_union(Successors, Blocked),
    ord_subtract(Vertices, Blocked, Ready),
    (   Ready == []
    ->  transitive_closure(Graph, Closure),
        findall(V, (member(V-Vs, Closure), ord_memberchk(V, Vs)), Cycle),
        throw(error(dependency_cycle(Cycle), _))
    ;   del_vertices(Graph, Ready, Rest),
        stages(Rest, Stages)
    ).

critical_path(Graph, Time, Path) :-
    top_sort(Graph, Order),
    rb_empty(Empty),
    foldl(finish_time, Order, Empty, Times),
    rb_visit(Times, Pairs),
    pairs_values(Pairs, Finishes),
    max_member(Time-Rev, Finishes),
    reverse(Rev, Path).

finish_time(Target, Times0, Times) :-
    target(Target, Cost, Deps),
    findall(F, (member(D, Deps), rb_lookup(D, F, Times0)), Fs),
    max_member(Start-Via, [0-[]|Fs]),
    End is Start + Cost,
    rb_insert_new(Times0, Target, End-[Target|Via], Times).

main :-
    build_graph(Graph, []),
    stages(Graph, Stages),
    forall(nth1(I, Stages, Stage), format("stage ~d: ~w~n", [I, Stage])),
    reachable(parser, Graph, Stale),
    format("touching parser rebuilds ~w~n", [Stale]),
    critical_path(Graph, Time, Path),
    format("critical path ~w takes ~d~n", [Path, Time]),
    build_graph(Bad, [extra([codegen-lexer])]),
    catch(stages(Bad, _), error(dependency_cycle(Cycle), _),
          format("cycle through ~w~n", [Cycle])).
