:- module(ugraphs, []).

:- type ugraph(V) == list(pair(V, list(V))).
:- type ugraph == ugraph(term).

:- pred vertices_edges_to_ugraph(+list(V), +list(pair(V, V)), -ugraph(V)).
:- pred vertices(+ugraph(V), -list(V)).
:- pred edges(+ugraph(V), -list(pair(V, V))).
:- pred neighbors(-V, +ugraph(V), -list(V)).
:- pred neighbours(-V, +ugraph(V), -list(V)).
:- pred reachable(+V, +ugraph(V), -list(V)).

:- pred add_vertices(+ugraph(V), +list(V), -ugraph(V)).
:- pred del_vertices(+ugraph(V), +list(V), -ugraph(V)).
:- pred add_edges(+ugraph(V), +list(pair(V, V)), -ugraph(V)).
:- pred del_edges(+ugraph(V), +list(pair(V, V)), -ugraph(V)).

:- pred transpose_ugraph(+ugraph(V), -ugraph(V)).
:- pred transitive_closure(+ugraph(V), -ugraph(V)).
:- pred complement(+ugraph(V), -ugraph(V)).
:- pred compose(+ugraph(V), +ugraph(V), -ugraph(V)).
:- pred ugraph_union(+ugraph(V), +ugraph(V), -ugraph(V)).
:- pred top_sort(+ugraph(V), -list(V)).
:- pred top_sort(+ugraph(_), ?list(unknown), ?list(unknown)).

% The start is a new vertex, of the library's choosing.
:- pred connect_ugraph(+ugraph(_), -unknown, -ugraph(unknown)).
