% `:- record` gives a type of that name for declarations to use.
:- use_module(library(record)).
:- record point(x:integer=0, y:integer=0).
:- pred norm(+point, -integer).
norm(P, N) :- point_x(P, X), N is abs(X).
norm(point(0, zero), 0).                            %~ error type-mismatch

% A field may be another record.
:- record line(from:point, to:point).
:- pred diagonal(-line).
diagonal(line(point(0, 0), point(1, 1))).
diagonal(line(point(0, 0), 1-1)).                   %~ error type-mismatch

% A type that is declared, here or in the prelude, keeps its name.
:- record text(words:list(atom)).
:- pred title(-text).
title("plain").
