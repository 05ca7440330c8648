:- use_module(library(record)).
:- record point(x:integer=0, y:integer=0, tags:list(atom)=[], note).
go :- default_point(P), point_x(P, X), X > 0, set_note_of_point(any(1), P, Q), is_point(Q), make_point([x(1)], _).
go :- default_point(P), point_x(P, X), length(X, _).  %~ flagged
go :- default_point(P), set_x_of_point(a, P, _).  %~ flagged
go :- point_x(3, _).  %~ flagged
go :- default_point(P), point_z(P, _).  %~ warning unknown-predicate
go :- default_point(P), nb_set_x_of_point(1, P), set_point_fields([y(2)], P, _), point_data(x, P, _), set_point_field(x(1), P, _).
go :- make_point([x(a)], _).  %~ flagged
