:- pred path(V, list(V), list(V)).
path(Here, Behind, Path) :- reverse([Here|Behind], Back), Path = Back.
path(Here, Behind, Path) :- reverse([Here, Behind], Back), Path = Back.  %~ warning mixed-types
:- pred sorted(integer, atom).
sorted(N, A) :- msort([N, A], _).
