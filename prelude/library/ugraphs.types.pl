:- module(ugraphs, []).

:- type ugraph(V) == list(pair(V, list(V))).
:- type ugraph == ugraph(term).

:- pred vertices_edges_to_ugraph(+list(V), +list(pair(V, V)), -ugraph(V)).
:- runs(vertices_edges_to_ugraph(++, ++, --) is det).
:- runs(vertices_edges_to_ugraph(?, ?, -)).
:- pred vertices(+ugraph(V), -list(V)).
:- runs(vertices(++, --) is det).
:- runs(vertices(-, -)).
:- pred edges(+ugraph(V), -list(pair(V, V))).
:- runs(edges(++, --) is det).
:- runs(edges(-, -)).
:- pred neighbors(-V, +ugraph(V), -list(V)).
:- roles(neighbors(_, loose, _)).
:- runs(neighbors(++, ++, --) is semidet).
:- runs(neighbors(?, -, ?)).
:- pred neighbours(-V, +ugraph(V), -list(V)).
:- roles(neighbours(_, loose, _)).
:- runs(neighbours(++, ++, --) is semidet).
:- runs(neighbours(?, -, ?)).
:- pred reachable(+V, +ugraph(V), -list(V)).
:- roles(reachable(_, loose, _)).
:- runs(reachable(++, ++, --) is semidet).
:- runs(reachable(?, -, -)).

:- pred add_vertices(+ugraph(V), +list(V), -ugraph(V)).
:- roles(add_vertices(loose, _, _)).
:- runs(add_vertices(++, ++, --)).
:- runs(add_vertices(?, ?, ?)).
:- pred del_vertices(+ugraph(V), +list(V), -ugraph(V)).
:- roles(del_vertices(loose, _, _)).
:- runs(del_vertices(++, ++, --)).
:- runs(del_vertices(?, ?, ?)).
:- pred add_edges(+ugraph(V), +list(pair(V, V)), -ugraph(V)).
:- roles(add_edges(loose, _, _)).
:- runs(add_edges(++, ++, --)).
:- runs(add_edges(?, ?, ?)).
:- pred del_edges(+ugraph(V), +list(pair(V, V)), -ugraph(V)).
:- roles(del_edges(loose, _, _)).
:- runs(del_edges(++, ++, --)).
:- runs(del_edges(?, ?, ?)).

:- pred transpose_ugraph(+ugraph(V), -ugraph(V)).
:- runs(transpose_ugraph(++, --)).
:- runs(transpose_ugraph(?, ?)).
:- pred transitive_closure(+ugraph(V), -ugraph(V)).
:- runs(transitive_closure(++, --)).
:- runs(transitive_closure(?, ?)).
:- pred complement(+ugraph(V), -ugraph(V)).
:- runs(complement(++, --)).
:- runs(complement(?, ?)).
:- pred compose(+ugraph(V), +ugraph(V), -ugraph(V)).
:- runs(compose(++, ++, --)).
:- runs(compose(?, ?, ?)).
:- pred ugraph_union(+ugraph(V), +ugraph(V), -ugraph(V)).
:- roles(ugraph_union(loose, loose, loose)).
:- runs(ugraph_union(++, ++, --)).
:- runs(ugraph_union(?, ?, ?)).
:- pred ugraph_layers(+ugraph(V), -list(list(V))).
:- runs(ugraph_layers(++, --) is semidet).
:- runs(ugraph_layers(?, ?)).
:- pred top_sort(+ugraph(V), -list(V)).
:- runs(top_sort(++, --) is semidet).
:- runs(top_sort(?, ?)).
:- pred top_sort(+ugraph(_), ?list(unknown), ?list(unknown)).

% The start is a new vertex, of the library's choosing.
:- pred connect_ugraph(+ugraph(_), -unknown, -ugraph(unknown)).

:- pure([
    vertices_edges_to_ugraph/3, vertices/2, edges/2, neighbors/3, neighbours/3, reachable/3,
    add_vertices/3, del_vertices/3, add_edges/3, del_edges/3, transpose_ugraph/2,
    transitive_closure/2, complement/2, compose/3, ugraph_union/3, ugraph_layers/2, top_sort/2
]).
